#include "core/syntax/writer.h"

#include "core/base/named.h"
#include "core/syntax/packing.h"
#include "core/syntax/writing/formats.h"

namespace polycalc {
namespace {

constexpr std::array<std::string_view, 9> formatNames = {"text", "unicode", "latex",  "python", "explicit",
                                                         "html", "mathml",  "spoken", "packed"};

constexpr std::array<std::string (*)(Node), formatNames.size()> writers = {
    writing::text,   writing::unicode,      writing::latex,
    writing::python, writing::explicitCode, writing::html,
    writing::mathMl, writing::spoken,       pack};

} // namespace

std::string_view nameOf(Format format) {
    return formatNames.at(static_cast<std::size_t>(format));
}

std::optional<Format> formatNamed(std::string_view name) {
    return enumeratorNamed<Format>(formatNames, name);
}

std::string write(Node node, Format format) {
    return writers.at(static_cast<std::size_t>(format))(node);
}

std::string write(const Expression& expression, Format format) {
    return write(expression.root(), format);
}

std::string writeLines(const std::vector<Expression>& lines, Format format) {
    if (lines.size() == 1) {
        return write(lines.front(), format);
    }
    if (format == Format::MathMl) {
        return writing::mathMlTable(lines);
    }
    const std::string_view lineEnd = format == Format::Html ? "<br>\n" : "\n";
    std::string text;
    for (const Expression& line : lines) {
        text.append(&line == lines.data() ? "" : lineEnd).append(write(line, format));
    }
    return text;
}

} // namespace polycalc
