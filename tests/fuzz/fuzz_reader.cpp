#include "tests/fuzz/fuzz_reader.h"

#include "core/base/utf8.h"
#include "core/syntax/files/exercises.h"
#include "core/syntax/packing.h"
#include "core/syntax/pasting/instructions.h"
#include "core/syntax/pasting/unwrap.h"
#include "core/syntax/points.h"
#include "core/syntax/writer.h"

#include <algorithm>
#include <iostream>

namespace polycalc::tests {
namespace {

bool liesInside(std::optional<Span> span, std::uint32_t length) {
    return !span || (span->start <= span->end && span->end <= length);
}

bool spansLieInside(Node node, std::uint32_t length) {
    return liesInside(node.span(), length) &&
           std::ranges::all_of(node, [length](Node operand) { return spansLieInside(operand, length); });
}

std::string faultOfError(std::string_view text, const Error& error) {
    if (!liesInside(error.span, utf8::length(text))) {
        return "the span of the error leaves the text";
    }
    if (error.code == ErrorCode::Internal || error.message.text().empty() || !utf8::isValid(error.message.text())) {
        return "the error does not explain itself";
    }
    return std::ranges::count(error.fixes, text) > 0 ? "a fix changes nothing" : "";
}

std::string faultOf(std::string_view text, const std::variant<Reading, Error>& outcome) {
    if (const auto* error = std::get_if<Error>(&outcome)) {
        return faultOfError(text, *error);
    }
    const Expression& expression = std::get<Reading>(outcome).expression;
    if (!spansLieInside(expression.root(), utf8::length(text))) {
        return "the span of a node leaves the text";
    }
    for (const Format format : {Format::Unicode, Format::Latex, Format::Html, Format::MathMl, Format::Spoken}) {
        if (!utf8::isValid(write(expression, format))) {
            return "a format is no valid UTF-8";
        }
    }
    const auto unpacked = unpack(write(expression, Format::Packed));
    return unpacked && write(*unpacked) == write(expression) ? "" : "packing changes the tree";
}

std::string faultOfReading(std::string_view text, const ReadOptions& options) {
    const auto outcome = read(text, options);
    const auto* error = std::get_if<Error>(&outcome);
    for (const std::string& fix : error != nullptr ? error->fixes : std::vector<std::string>()) {
        const auto after = read(fix, options);
        if (const auto* next = std::get_if<Error>(&after); next != nullptr && next->code != ErrorCode::Ambiguous) {
            return "a fix leads to an error";
        }
    }
    return faultOf(text, outcome);
}

/// The short cut for plain text must miss nothing.
std::string faultOfShortCut(std::string_view text) {
    pasting::MappedText source(text);
    try {
        const bool misses = pasting::isPlain(text) && (!pasting::unwrap(source, {}).empty() || source.isRewritten() ||
                                                       pasting::instructionOf(text, {}));
        return misses ? "a rule applies to plain text" : "";
    } catch (const Failure&) {
        return "a question applies to plain text";
    }
}

} // namespace

std::string readerFaultOn(std::string_view text) {
    if (utf8::isValid(text) && !utf8::isValid(exercisesOf(text).joined())) {
        return "splitting into exercises cuts a character";
    }
    return faultOfShortCut(text) + faultOfReading(text, {}) + faultOfReading(text, {.takesStatements = true}) +
           faultOf(text, readPoints(text));
}

} // namespace polycalc::tests

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    if (const std::string fault = polycalc::tests::readerFaultOn({data, size}); !fault.empty()) {
        std::cerr << fault << '\n';
        std::abort();
    }
    return 0;
}
