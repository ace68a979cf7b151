#pragma once

#include "core/syntax/names.h"
#include "core/syntax/pasting/mapped_text.h"

namespace polycalc::pasting {

/// The stage before the formula is read: takes away what surrounds it, and respells what other programs wrote.
/// Returns its notes. Fails with a question, whose span lies in the rewritten text, where the value is in doubt.
std::vector<Message> unwrap(MappedText& source, const Names& names);

/// Whether the text is so plain that neither `unwrap` nor an instruction applies. That saves compiling their patterns.
bool isPlain(std::string_view text);

Message noteOfOmission(std::string_view omitted);

} // namespace polycalc::pasting
