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

ClipboardContent::ClipboardContent(const std::string& plain, const std::string& markup)
    // Word processors take HTML for Latin-1 unless it says otherwise.
    : text(QByteArray::fromStdString(plain)),
      html(markup.empty() ? QByteArray() : QByteArray(R"(<meta charset="utf-8">)").append(QByteArrayView(markup))) {}

void putOnClipboard(const ClipboardContent& clip) {
    auto data = std::make_unique<QMimeData>();
    data->setData(QStringLiteral("text/plain"), clip.text);
    data->setData(ownType(), "1");
    if (!clip.html.isEmpty()) {
        data->setData(QStringLiteral("text/html"), clip.html);
    }
    if (!clip.mathMl.isEmpty()) {
        data->setData(QStringLiteral("application/mathml+xml"), clip.mathMl);
    }
    QGuiApplication::clipboard()->setMimeData(data.release());
}

bool isOwnContent(const QMimeData& data) {
    return data.hasFormat(ownType());
}

} // namespace polycalc
