#include "core/model/translation.h"

#include <QCoreApplication>

namespace polycalc {

std::string translatedPattern(const Message& message) {
    return QCoreApplication::translate(message.key().c_str(), message.pattern().c_str()).toStdString();
}

QString translated(const Message& message) {
    return toQString(message.textFrom(translatedPattern(message)));
}

QString toQString(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

} // namespace polycalc
