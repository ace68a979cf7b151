#pragma once

#include <string>

namespace polycalc::tests {

/// What the readers get wrong on this input, however faulty it is; empty if nothing.
std::string readerFaultOn(std::string_view text);

} // namespace polycalc::tests
