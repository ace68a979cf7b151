#include "ui/plot/plot_export.h"

#include "ui/file_dialogs.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace polycalc {
namespace {

class PlotFile {
    Q_DECLARE_TR_FUNCTIONS(polycalc::PlotFile)
};

void paintOn(QPaintDevice& device, const ExportedPlot& plot) {
    QPainter painter(&device);
    plot.paint(painter);
}

} // namespace

void ExportedPlot::paint(QPainter& painter) const {
    const plot::Frame frame = plot::frameOf(scene, view);
    PlotPicture{scene, frame, view, Theme::onPaper(), hidden}.paint(painter);
}

QImage ExportedPlot::image() const {
    QImage result(QSizeF(2 * view.width, 2 * view.height).toSize(), QImage::Format_RGB32);
    result.setDevicePixelRatio(2);
    paintOn(result, *this);
    return result;
}

std::optional<QString> ExportedPlot::save(const QString& path) const {
    constexpr int dotsPerInch = 96;
    const QSizeF size(view.width, view.height);
    const QString ending = QFileInfo(path).suffix().toLower();
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (ending == u"png") {
        image().save(&buffer, "PNG");
    } else if (ending == u"svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setSize(size.toSize());
        svg.setViewBox(QRectF({}, size));
        svg.setTitle(PlotFile::tr("Plot"));
        svg.setDescription(QStringLiteral("PolyCalc"));
        paintOn(svg, *this);
    } else if (ending == u"pdf") {
        QPdfWriter pdf(&buffer);
        pdf.setResolution(dotsPerInch);
        pdf.setPageSize(QPageSize(size / dotsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        paintOn(pdf, *this);
    } else {
        return PlotFile::tr("The name of the file must end in .png, .svg or .pdf.");
    }
    return writeWhole(path, buffer.data());
}

} // namespace polycalc
