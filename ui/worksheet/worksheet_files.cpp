#include "ui/worksheet/worksheet_files.h"

#include "ui/file_dialogs.h"
#include "ui/plot/plot_export.h"
#include "ui/worksheet/text_formats.h"

#include <QBuffer>
#include <QDir>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace polycalc {
namespace {

QByteArray bytesOfFile(const QString& path) {
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// The plots of a text. They wait in a temporary folder until the text has been written.
class PlotFiles {
public:
    PlotFiles(const QString& path, QString ending)
        : m_text(path), m_ending(std::move(ending)), m_earlierText(bytesOfFile(path)) {}

    /// Its name has only characters that need no escaping in either format. It replaces no file but a plot of the
    /// worksheet that is being replaced.
    std::string add(const plot::Scene& scene) {
        static const QRegularExpression awkward(QStringLiteral("[^A-Za-z0-9-]"));
        const QString stem = m_text.completeBaseName().replace(awkward, QStringLiteral("-")) +
                             QStringLiteral("-plot-") + QString::number(m_names.size() + 1);
        QString name = stem + u'.' + m_ending;
        for (int copy = 2; m_text.dir().exists(name) && !m_earlierText.contains(name.toLatin1()); ++copy) {
            name = stem + u'-' + QString::number(copy) + u'.' + m_ending;
        }
        m_names.append(name);
        if (!m_fault) {
            m_fault = m_folder.isValid()
                          ? ExportedPlot{scene, outline::viewOf(scene, 400, 272)}.save(m_folder.filePath(name))
                          : m_folder.errorString();
        }
        return name.toStdString();
    }

    std::optional<QString> writeWith(const std::string& text) const {
        std::optional<QString> fault =
            m_fault ? m_fault : writeWhole(m_text.filePath(), QByteArray::fromStdString(text));
        for (const QString& name : m_names) {
            fault = fault ? fault : writeWhole(m_text.dir().filePath(name), bytesOfFile(m_folder.filePath(name)));
        }
        return fault;
    }

private:
    QFileInfo m_text;
    QString m_ending;
    QByteArray m_earlierText;
    QTemporaryDir m_folder;
    QStringList m_names;
    std::optional<QString> m_fault;
};

} // namespace

std::optional<QString> saveAsPdf(const WorksheetPages& pages, const QString& path, WorkProgress& progress) {
    if (pages.fault()) {
        return pages.fault();
    }
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setTitle(pages.title());
    pdf.setPageSize(pages.paper());
    pdf.setPageMargins({});
    if (!pages.paintOn(pdf, progress)) {
        return outline::Words::tr("The printer could not be used.");
    }
    return progress.isCancelled ? std::nullopt : writeWhole(path, buffer.data());
}

std::optional<QString> saveAsText(const Worksheet& worksheet, const QString& path, WorkProgress& progress) {
    const bool isLatex = path.endsWith(u".tex", Qt::CaseInsensitive);
    PlotFiles plots(path, isLatex ? QStringLiteral("pdf") : QStringLiteral("png"));
    const std::string text = (isLatex ? latexOf : markdownOf)(
        worksheet, [&plots](const plot::Scene& scene) { return plots.add(scene); }, progress);
    return progress.isCancelled ? std::nullopt : plots.writeWith(text);
}

} // namespace polycalc
