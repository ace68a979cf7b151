#include "core/base/utf8.h"
#include "core/syntax/reading/pieces.h"
#include "core/syntax/reading/plain_formula.h"
#include "tests/support/calculating.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace polycalc::tests {
namespace {

/// A letter or a power of one may have the span of an earlier one, so for those the text in the span counts.
std::string withSpans(Node node, const std::string& source) {
    const Span span = node.span().value_or(Span());
    if ((node.is(Kind::Power) ? node[0] : node).is(Kind::Variable)) {
        return write(node) + "@" + std::string(utf8::slice(source, span));
    }
    std::string text = std::to_string(static_cast<int>(node.kind())) + std::string(node.text()) + "@" +
                       std::to_string(span.start) + "-" + std::to_string(span.end) + "(";
    for (const Node operand : node) {
        text += withSpans(operand, source);
    }
    return text + ")";
}

std::string allThatIsRead(const std::string& text, std::size_t pieceBytes, bool takesStatements = false) {
    const auto outcome = read(
        text,
        {.names = Names({Definition::of("f = x + 1")}), .pieceBytes = pieceBytes, .takesStatements = takesStatements});
    if (const auto* error = std::get_if<Error>(&outcome)) {
        return error->message.text();
    }
    const auto& reading = std::get<Reading>(outcome);
    std::string all = withSpans(reading.expression.root(), text) + (reading.hasDecimals ? " decimals" : "");
    std::vector<std::string> remarks;
    std::ranges::transform(reading.notes, std::back_inserter(remarks), &Message::text);
    std::ranges::transform(reading.variables, std::back_inserter(remarks), &Variable::name);
    std::ranges::sort(remarks);
    std::ranges::for_each(remarks, [&all](const std::string& remark) { all += remark; });
    return all;
}

/// Mostly what a program would write.
std::string anyNearlyPlain(int depth) {
    const std::vector<std::string> usual = {"3",   "12",     "x",    "y",   "x^2", "y^10",
                                            "z^0", "x^1000", "x^02", "2^5", "ab",  "1/2"};
    const std::vector<std::string> odd = {"e",  "E",    "d",  "i",    "j",   "f",     "p",  "or", "and", "ln",
                                          "is", "root", "pi", "abcd", "/3",  "/",     "^",  "^2", " ",   "-",
                                          "*",  ".5",   "(",  ")",    "(x)", "(x^2)", "_1", "é"};
    auto text = oneOf<std::string>({"", "", "", "-", "+", "- "});
    for (int parts = pick(1, 5); parts > 0; --parts) {
        if (depth > 0 && pick(0, 4) == 0) {
            text += "(" + anyNearlyPlain(depth - 1) + oneOf<std::string>({")", ")^3"});
        } else {
            text += oneOf(pick(0, 9) == 0 ? odd : usual);
        }
        text += parts > 1 ? oneOf<std::string>({"+", "-", " + ", " - ", "+-", "*", " * ", "", ""}) : "";
    }
    return text;
}

} // namespace

class PiecesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void piecesReadAsTheWholeDoes() {
        const std::vector<std::string> usual = {"3x^2", "y",    "2*a*b", "(u + 1)", "(u - v)^2",
                                                "7",    "1.5z", "1/2w",  "k_1"};
        const std::vector<std::string> odd = {"1e", "2E",   "is", "root(x)",  "x1",          "x2^2", "x", "f",
                                              "i",  "y^",   "y*", "2^3^",     "sqrt",        "5.",   "(", ")",
                                              "xi", "abcd", "y_", "complete", "square(x^2)", "g(x)", "",  "1/2/y z"};
        QVERIFY(holds(
            [&] {
                auto text = oneOf<std::string>({"", "", "-", " +"});
                for (int terms = pick(4, 12); terms > 0; --terms) {
                    text += oneOf(pick(0, 5) == 0 ? odd : usual);
                    text += terms > 1 ? oneOf<std::string>({"+", "-", " + ", " - ", "+-", "--"}) : "";
                }
                requireEqual(allThatIsRead(text, static_cast<std::size_t>(pick(1, 9))),
                             allThatIsRead(text, text.size()), text);
            },
            3000));
    }

    static void aPlainFormulaReadsAsAnyOtherDoes() {
        int plain = 0;
        QVERIFY(holds(
            [&plain] {
                const std::string text = anyNearlyPlain(2);
                plain +=
                    reading::readPlainFormula(text, {}, [](std::string_view part) { return readOrFail(part); }) ? 1 : 0;
                const bool solves = pick(0, 1) == 0;
                requireEqual(allThatIsRead(text, text.size() - 1, solves), allThatIsRead(text, text.size(), solves),
                             text);
            },
            3000));
        QVERIFY(plain > 1000);
    }

    static void aPlainFormulaLeavesTheOptionsTheirSay() {
        const auto isPlain = [](std::string_view text, const ReadOptions& options) {
            return reading::readPlainFormula(text, options,
                                             [&](std::string_view part) { return readOrFail(part, options); })
                .has_value();
        };
        QVERIFY(isPlain("2k + 3xy^2 - 1/2*(k + 1)^2", {}));
        QVERIFY(!isPlain("2k + 1", {.imaginary = "k"}));
        QVERIFY(!isPlain("2ab + 1", {.names = Names({Definition::of("ab = x + 1")})}));
        QVERIFY(!isPlain("2or + 1", {.takesStatements = true}));
    }

    static void aPlainSumIsCutAndAnEquationIsNot() {
        const auto readWhole = [](std::string_view piece) { return readOrFail(piece); };
        QVERIFY(reading::readInPieces(repeated("2x^2 - 3xy^2 + ", 9) + "1", 20, readWhole));
        QVERIFY(!reading::readInPieces(repeated("2x^2 - 3xy^2 + ", 9) + "1 = 2 + 3", 20, readWhole));
    }
};

const Suite<PiecesTest> piecesTest("pieces");

} // namespace polycalc::tests

#include "pieces_test.moc"
