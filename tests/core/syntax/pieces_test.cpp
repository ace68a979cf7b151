#include "core/syntax/reading/pieces.h"
#include "tests/support/calculating.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace polycalc::tests {
namespace {

std::string withSpans(Node node) {
    const Span span = node.span().value_or(Span());
    std::string text = std::to_string(static_cast<int>(node.kind())) + std::string(node.text()) + "@" +
                       std::to_string(span.start) + "-" + std::to_string(span.end) + "(";
    for (const Node operand : node) {
        text += withSpans(operand);
    }
    return text + ")";
}

std::string allThatIsRead(const std::string& text, std::size_t pieceBytes) {
    const auto outcome = read(text, {.names = Names({Definition::of("f = x + 1")}), .pieceBytes = pieceBytes});
    if (const auto* error = std::get_if<Error>(&outcome)) {
        return error->message.text();
    }
    const auto& reading = std::get<Reading>(outcome);
    std::string all = withSpans(reading.expression.root()) + (reading.hasDecimals ? " decimals" : "");
    std::vector<std::string> remarks;
    std::ranges::transform(reading.notes, std::back_inserter(remarks), &Message::text);
    std::ranges::transform(reading.variables, std::back_inserter(remarks), &Variable::name);
    std::ranges::sort(remarks);
    std::ranges::for_each(remarks, [&all](const std::string& remark) { all += remark; });
    return all;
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

    static void aPlainSumIsCutAndAnEquationIsNot() {
        const auto readWhole = [](std::string_view piece) { return readOrFail(piece); };
        QVERIFY(reading::readInPieces(repeated("2x^2 - 3xy^2 + ", 9) + "1", 20, readWhole));
        QVERIFY(!reading::readInPieces(repeated("2x^2 - 3xy^2 + ", 9) + "1 = 2 + 3", 20, readWhole));
    }
};

const Suite<PiecesTest> piecesTest("pieces");

} // namespace polycalc::tests

#include "pieces_test.moc"
