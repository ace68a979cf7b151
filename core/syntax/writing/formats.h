#pragma once

#include "core/syntax/expression.h"

namespace polycalc::writing {

std::string text(Node node);
std::string unicode(Node node);
std::string latex(Node node);
std::string python(Node node);
std::string explicitCode(Node node);
std::string html(Node node);
std::string mathMl(Node node);
std::string spoken(Node node);

} // namespace polycalc::writing
