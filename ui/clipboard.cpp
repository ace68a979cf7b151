#include "ui/clipboard.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace polycalc {
namespace {

QString ownType() {
    return QStringLiteral("application/x-polycalc");
}

} // namespace

void putOnClipboard(const Clip& clip) {
    auto data = std::make_unique<QMimeData>();
    data->setText(QString::fromStdString(clip.text));
    data->setData(ownType(), "1");
    if (!clip.html.empty()) {
        // Word processors take HTML for Latin-1 unless it says otherwise.
        data->setHtml(QStringLiteral("<meta charset=\"utf-8\">") + QString::fromStdString(clip.html));
    }
    if (!clip.mathMl.empty()) {
        data->setData(QStringLiteral("application/mathml+xml"), QByteArray::fromStdString(clip.mathMl));
    }
    QGuiApplication::clipboard()->setMimeData(data.release());
}

bool isOwnClip(const QMimeData& data) {
    return data.hasFormat(ownType());
}

} // namespace polycalc
