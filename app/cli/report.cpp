#include "app/cli/report.h"

#include "core/base/utf8.h"
#include "core/steps/transcript.h"
#include "core/syntax/latex_page.h"

#include <algorithm>

namespace polycalc::cli {
namespace {

/// Control characters would move the cursor or recolour the terminal.
std::string printable(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const char32_t code = utf8::take(text);
        utf8::append(result, code < ' ' || (code >= 0x7F && code < 0xA0) ? ' ' : code);
    }
    return result;
}

std::optional<std::string> faultyText(const Request& request, const Error& error) {
    if (error.operand) {
        return request.operands.at(*error.operand);
    }
    for (const auto& [name, text] : optionsOf(request)) {
        if (name == error.option) {
            return text;
        }
    }
    return std::nullopt;
}

/// The text around the span, with carets under the span.
std::string excerpt(std::string_view text, Span span) {
    constexpr std::uint32_t margin = 36;
    const std::uint32_t start = span.start - std::min(span.start, margin);
    const std::uint32_t width = std::clamp(span.end - span.start, 1U, margin);
    const std::uint32_t end = span.start + width + margin;
    const std::string before = (start > 0 ? "  …" : "  ") + printable(utf8::slice(text, {start, span.start}));
    const std::string marked = printable(utf8::slice(text, {span.start, span.start + width}));
    return before + marked + printable(utf8::slice(text, {span.start + width, end})) +
           (end < utf8::length(text) ? "…\n" : "\n") + std::string(utf8::columns(before), ' ') +
           std::string(std::max<std::size_t>(utf8::columns(marked), 1), '^') + '\n';
}

Report reportOfError(const Request& request, const Error& error, const std::string& place) {
    constexpr std::uint32_t longestFix = 400;
    constexpr std::string_view ofName = "names.";
    const std::string within =
        error.option.starts_with(ofName) ? "in " + printable(error.option.substr(ofName.size())) + ": " : "";
    Report report{.err = place + "error: " + within + printable(error.message.text()) + '\n',
                  .status = error.code == ErrorCode::BadRequest ? wrongCall : failedCalculation};
    if (const auto text = faultyText(request, error); text && !text->empty() && error.span) {
        report.err += excerpt(*text, *error.span);
    }
    for (const std::string& fix : error.fixes) {
        report.err += "  try: " + printable(utf8::shortened(fix, longestFix)) + '\n';
    }
    return report;
}

std::vector<std::string> remarksOf(const steps::CheckReport& check) {
    std::vector<std::string> remarks;
    for (std::size_t index = 0; index < check.lines.size(); ++index) {
        constexpr std::array<std::string_view, 4> marks = {"", " Follows from the wrong line.", " Not checked.",
                                                           " Wrong."};
        std::string remark(marks.at(static_cast<std::size_t>(check.lines[index].mark)));
        for (const steps::Sentence& sentence : check.lines[index].remarks) {
            remark += ' ' + sentence.message.text();
        }
        if (!remark.empty()) {
            remarks.push_back("Line " + std::to_string(index + 1) + ':' + remark);
        }
    }
    std::string summary = "Every line is right. ";
    if (std::ranges::count(check.lines, steps::Mark::Unchecked, &steps::Verdict::mark) > 0) {
        summary = "No line that was checked is wrong. ";
    }
    remarks.push_back((check.firstWrong() ? "" : summary) + check.ending.message.text());
    return remarks;
}

Report reportOfValues(const Request& request, const Reply& reply, const std::string& place) {
    Report report;
    // LaTeX steps are running text, where a bare formula would not compile.
    const bool isLatexText = request.wantsSteps && request.settings.format == Format::Latex;
    const auto note = [&](const std::string& text) { report.err += place + "note: " + printable(text) + '\n'; };
    for (const Note& each : reply.notes) {
        note(each.message.text());
    }
    if (reply.working && !reply.working->steps.empty()) {
        const Format format = request.settings.format;
        report.out =
            (format == Format::Latex ? steps::latexOf(*reply.working) : steps::textOf(*reply.working, format)) + '\n';
    }
    for (const std::string& remark : reply.check ? remarksOf(*reply.check) : std::vector<std::string>()) {
        note(remark);
    }
    for (std::size_t index = 0; index < reply.values.size(); ++index) {
        const Value& value = reply.values[index];
        std::string text =
            isLatexText ? latex::displayed(value.expression) : write(value.expression, request.settings.format);
        // Moved, not copied: one value may be a gigabyte long.
        report.out = report.out.empty() ? std::move(text) : std::move(report.out) + text;
        report.out += '\n';
        if (value.decimal) {
            note("In decimals: " + write(*value.decimal));
        }
        if (reply.roots && reply.roots->at(index).multiplicity > 1) {
            note("The root " + write(value.expression) + " has multiplicity " +
                 std::to_string(reply.roots->at(index).multiplicity) + '.');
        }
    }
    if (isLatexText) {
        report.out = latex::withCharacterDefinitions(report.out);
    }
    return report;
}

} // namespace

Report reportOf(const Request& request, const Reply& reply, const std::string& place) {
    try {
        return reply.error ? reportOfError(request, *reply.error, place) : reportOfValues(request, reply, place);
    } catch (const Failure& failure) {
        return reportOfError(request, failure.error(), place);
    }
}

} // namespace polycalc::cli
