#pragma once

#include "core/base/message.h"

#include <QString>

namespace polycalc {

/// The sentence in the user's language, as plain text.
QString translated(const Message& message);

/// With its placeholders still in it.
std::string translatedPattern(const Message& message);

QString toQString(std::string_view utf8);

} // namespace polycalc
