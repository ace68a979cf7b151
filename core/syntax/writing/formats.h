#pragma once

#include "core/syntax/expression.h"

namespace polycalc::writing {

std::string text(Node node);
std::string unicode(Node node);
std::string latex(Node node);
/// Lines can break anywhere in it but inside a stacked fraction or a root, so without `stacks` it has none.
std::string breakableLatex(Node node, bool stacks);
std::string python(Node node);
std::string explicitCode(Node node);
std::string html(Node node);
std::string mathMl(Node node);
std::string mathMlTable(const std::vector<Expression>& rows);
std::string spoken(Node node);

} // namespace polycalc::writing
