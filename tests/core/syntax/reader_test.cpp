#include "core/base/utf8.h"
#include "tests/fuzz/fuzz_reader.h"
#include "tests/support/calculating.h"
#include "tests/support/generators.h"
#include "tests/support/suite.h"

namespace polycalc::tests {
namespace {

std::string anySpace() {
    return oneOf<std::string>({"", "", " ", "  ", "\u00A0", "\u2009", "\u200B", "\t", "\\,", "\\ "});
}

std::string anyPower(int exponent) {
    const std::string digits = std::to_string(exponent);
    const std::vector<std::string> raised = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    std::string superscript;
    for (const char digit : digits) {
        superscript += raised.at(static_cast<std::size_t>(digit - '0'));
    }
    return oneOf<std::string>({"^" + digits, "**" + digits, " ^ " + digits, "^{" + digits + "}", "^(" + digits + ")",
                               "ˆ" + digits, "<sup>" + digits + "</sup>", superscript});
}

/// A random polynomial, plainly and in some other spelling.
std::pair<std::string, std::string> anySpelling() {
    std::string plain = "0";
    std::string other = "0";
    for (int terms = pick(1, 4); terms > 0; --terms) {
        const bool isNegative = pick(0, 1) == 1;
        const std::string number = std::to_string(pick(1, 120));
        plain += (isNegative ? "-" : "+") + number;
        other += anySpace() + (isNegative ? oneOf<std::string>({"-", "−", "–", "—", "－", "+ -"})
                                          : oneOf<std::string>({"+", "＋", "- -"}));
        other += anySpace() + number;
        for (const std::vector<std::string>& forms :
             {std::vector<std::string>{"x", "𝑥", "ｘ", "𝐱"}, {"y", "𝑦", "(y)", "[y]"}}) {
            const int exponent = pick(0, 12);
            plain += "*" + forms.front() + "^" + std::to_string(exponent);
            other += anySpace() + oneOf<std::string>({"", "*", "×", "·", "⋅", "∗", "\\cdot "}) + anySpace();
            other += oneOf(forms) + anyPower(exponent);
        }
    }
    return {plain, other};
}

std::string anyJumble() {
    static const std::vector<std::string> pieces = {"x", "y",  "2",      "3", "1", "000", " ", " ", "+", "-",  "/",
                                                    "^", "(",  ")",      "[", "]", ",",   ".", "_", "=", "\n", "²",
                                                    "½", "ab", "\\frac", "{", "}", "*",   "d", "'", "∫", "at"};
    std::string text;
    for (int count = pick(1, 9); count > 0; --count) {
        text += oneOf(pieces);
    }
    return text;
}

Error errorOf(const std::string& text) {
    return std::get<Error>(read(text));
}

} // namespace

class ReaderTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void respellingKeepsTheValue() {
        QVERIFY(holds(
            [] {
                const auto [plain, other] = anySpelling();
                requireEqual(normalized(other), textOf(valueOf(plain)), other);
            },
            500));
    }

    static void everyFixMendsItsError() {
        int fixes = 0;
        QVERIFY(holds(
            [&fixes] {
                const std::string text = anyJumble();
                requireEqual(readerFaultOn(text), std::string(), text);
                const auto outcome = read(text);
                const auto* error = std::get_if<Error>(&outcome);
                for (const std::string& fix : error ? error->fixes : std::vector<std::string>()) {
                    const auto after = read(fix);
                    const auto* next = std::get_if<Error>(&after);
                    require(next == nullptr || next->message != error->message || next->span != error->span,
                            std::string(text).append(" is not mended by ").append(fix));
                    ++fixes;
                }
            },
            3000));
        QVERIFY(fixes > 300);
    }

    static void spansCountCodePoints() {
        QVERIFY(errorOf("𝑥² + 𝑦 + )").span == (Span{9, 10}));
        QVERIFY(errorOf("\\alpha + sin(x)").span == (Span{9, 12}));
        QVERIFY(errorOf("x<sup>2</sup> ? 1").span == (Span{14, 15}));
    }

    static void offersTheMissingBracket() {
        const Error error = errorOf("3(x + [y - 1");
        QVERIFY(error.unfinished);
        QCOMPARE(error.fixes.front(), "3(x + [y - 1])");
    }

    static void readsEveryVulgarFraction() {
        const std::vector<std::string> values = {"1/7", "1/9", "1/10", "1/3", "2/3", "1/5", "2/5", "3/5",
                                                 "4/5", "1/6", "5/6",  "1/8", "3/8", "5/8", "7/8"};
        char32_t code = U'⅐';
        for (const std::string& value : values) {
            QCOMPARE(normalized(utf8::encoded(code++)), value);
        }
    }

    static void readsEveryMathematicalAlphabet() {
        constexpr char32_t boldSmallX = 0x1D431;
        constexpr char32_t boldSeven = 0x1D7D5;
        for (char32_t alphabet = 0; alphabet < 13; ++alphabet) {
            QCOMPARE(
                normalized(utf8::encoded(boldSeven + 10 * (alphabet % 5)) + utf8::encoded(boldSmallX + 52 * alphabet)),
                "7x");
        }
    }

    static void survivesTheFuzzersSeedsAndFinds() {
        const QList<QByteArray> lines = contentsOf(sourcePath(QStringLiteral("tests/data/fuzz_seeds.txt"))).split('\n');
        QVERIFY(lines.size() > 30);
        for (const QByteArray& line : lines) {
            QVERIFY2(readerFaultOn(line.toStdString()).empty(), line.constData());
        }
    }
};

const Suite<ReaderTest> readerTest("reader");

} // namespace polycalc::tests

#include "reader_test.moc"
