#pragma once

#include <string>
#include <string_view>

namespace polycalc::prose {

/// The words that exercises are phrased in, in English, Spanish and Portuguese. They are looked up folded.

/// In lower case, and without accents.
std::string folded(std::string_view word);

/// The call that a word such as "solve" or "derivative" asks for; else empty.
std::string_view callAskedBy(std::string_view word);

/// 2 for "second"; 0 for a word that is no ordinal.
int orderNamed(std::string_view word);

/// Whether it changes nothing about what is asked, as "find", "the" and "equation" do not.
bool isFiller(std::string_view word);
bool isArticle(std::string_view word);

/// Whether it is any of those, or another word that is met around formulas.
bool isKnown(std::string_view word);

} // namespace polycalc::prose
