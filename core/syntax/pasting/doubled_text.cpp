#include "core/syntax/pasting/doubled_text.h"

#include "core/base/letters.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/syntax/reading/normalization.h"

namespace polycalc::pasting {
namespace {

/// The characters that a formula has whether it is flat or LaTeX, and where each stands.
struct Signature {
    std::u32string codes;
    std::vector<Range> ranges;
};

Signature signatureOf(std::string_view text) {
    Signature signature;
    for (std::string_view rest = text; !rest.empty();) {
        const std::size_t start = text.size() - rest.size();
        std::u32string plain = reading::normalizationOf(utf8::take(rest)).plain;
        if (plain == U"\\") {
            const std::string_view name(rest.begin(), std::ranges::find_if_not(rest, isAsciiLetter));
            plain = reading::normalizationOfCommand(name).value_or(U"");
            rest.remove_prefix(name.size());
        }
        if (plain.size() == 1 && (isLetter(plain[0]) || isDigit(plain[0]) || isAmong(plain[0], U"+-=()"))) {
            signature.codes += plain;
            signature.ranges.push_back({start, text.size() - rest.size()});
        }
    }
    return signature;
}

/// A formula may repeat a factor too, as in "(x + 1) \cdot (x + 1)", "2x 2^x" or "12 \frac{1}{2}".
bool isSurelyLatexCopy(std::string_view latex, std::u32string_view codes) {
    static const Pattern style(Pattern::Place::Anywhere, R"(\{\\(?:display|text)style)");
    static const Pattern stacked(Pattern::Place::Here, R"((?!\s*(?:[*/^]|\\(?:cdot|times|div)))(?s:.*?)(?:\^|\\frac))");
    return style.find(latex) || (stacked.find(latex) && std::ranges::any_of(codes, isLetter) &&
                                 codes.find_first_of(U"+-=") != std::string::npos && !codes.starts_with('('));
}

} // namespace

std::optional<Range> latexOfDoubledText(std::string_view text) {
    if (text.find_first_of("\\^") == std::string_view::npos) {
        return std::nullopt;
    }
    const auto [codes, ranges] = signatureOf(text);
    for (const std::size_t copies : {2U, 3U}) {
        const std::size_t size = codes.size() / copies;
        const auto copy = [&, all = std::u32string_view(codes)](std::size_t index) {
            return all.substr(index * size, size);
        };
        // The third copy has its denominators first.
        if (size == 0 || codes.size() % copies != 0 || copy(0) != copy(1) ||
            !std::ranges::is_permutation(copy(0), copy(copies - 1))) {
            continue;
        }
        const Range range{ranges[size - 1].end, copies == 2 ? text.size() : ranges[2 * size].start};
        if (text.find_first_of("\\^") >= range.start && isSurelyLatexCopy(range.of(text), copy(0))) {
            return range;
        }
    }
    return std::nullopt;
}

} // namespace polycalc::pasting
