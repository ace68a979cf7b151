#include "core/model/translation.h"

#include <QCoreApplication>

namespace polycalc {

QString translated(const Message& message) {
    const QString pattern = QCoreApplication::translate(message.key().c_str(), message.pattern().c_str());
    return toQString(message.textFrom(pattern.toStdString()));
}

QString toQString(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

} // namespace polycalc
