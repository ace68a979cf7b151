#include "core/model/worksheet/maker.h"
#include "core/operations/calculate.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/worksheet/worksheet_files.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <set>

namespace polycalc::tests {
namespace {

using namespace Qt::StringLiterals;
using Answers = Worksheet::Answers;

SavedCalculation typedAs(const char* operation, const char* p, const char* q = nullptr) {
    SavedCalculation calculation{operation, {{InputId::p(), QString::fromUtf8(p)}}};
    if (q != nullptr) {
        calculation.texts.emplace(InputId::q(), QString::fromUtf8(q));
    }
    return calculation;
}

SavedCalculation withText(SavedCalculation calculation, const char* name, const char* text) {
    calculation.texts.emplace(InputId{name}, QString::fromUtf8(text));
    return calculation;
}

SavedCalculation withOption(SavedCalculation calculation, const char* name, const char* value) {
    calculation.options.emplace(name, value);
    return calculation;
}

Worksheet madeBy(WorksheetMaker& maker, const WorksheetPlan& plan) {
    maker.make(plan);
    if (!eventually([&maker] { return maker.worksheet() != nullptr; })) {
        throw std::runtime_error("the worksheet is not finished");
    }
    return *maker.worksheet();
}

Worksheet worksheetFor(const WorksheetPlan& plan) {
    PolynomialModel window(QStringLiteral(POLYCALC_CLI));
    WorksheetMaker maker(window);
    return madeBy(maker, plan);
}

Worksheet smallWorksheet(Answers answers) {
    return worksheetFor({{.calculations = {typedAs("factor", "x^2 - 9"), typedAs("normalize", "1/0")}},
                         {.title = u"50% <b>_"_s, .answers = answers, .hasPlots = true}});
}

Worksheet sheetWithAnswerTo(const std::string& input) {
    const Worksheet::Outcome outcome{.answer = calculate({.operands = {input}}).values.at(0).expression};
    return {{.title = u"Δx ≤ 2² ж"_s, .answers = Answers::Beside},
            {{{{}, std::make_shared<Worksheet::Outcome>(outcome)}}}};
}

std::optional<QString> saveSheet(const Worksheet& worksheet, const QString& path, bool isCancelled = false) {
    WorkProgress typesetting;
    WorkProgress progress{.isCancelled = isCancelled};
    return path.endsWith(u".pdf") ? saveAsPdf({worksheet, typesetting}, path, progress)
                                  : saveAsText(worksheet, path, progress);
}

/// Of a PDF, only what lies on its pages, with a form feed after each.
QString savedText(const Worksheet& worksheet, const QString& path) {
    if (const auto fault = saveSheet(worksheet, path)) {
        throw std::runtime_error(fault->toStdString());
    }
    if (!path.endsWith(u".pdf")) {
        return QString::fromUtf8(contentsOf(path));
    }
    QProcess reader;
    reader.start(u"pdftotext"_s, {u"-raw"_s, path, u"-"_s});
    return reader.waitForFinished(patience) ? QString::fromUtf8(reader.readAllStandardOutput()) : QString();
}

std::string wordingOf(const Worksheet::Question& question) {
    std::string text = question.instruction.message.text() + " | " + write(question.formula);
    std::ranges::for_each(question.given, [&text](const Expression& each) { text += " | " + write(each); });
    return text;
}

} // namespace

class WorksheetTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void everyOperationHasASentenceForItsInstruction() {
        for (const Operation& operation : allOperations()) {
            QVERIFY2(operation.instruction.pattern().ends_with('.'), std::string(operation.name).c_str());
        }
    }

    static void calculationsAreWordedAsInABook() {
        const std::vector<std::pair<SavedCalculation, std::string>> cases = {
            {typedAs("roots", "x^2 - 5x + 6 = 0"), "Find all the roots. | x^2 - 5x + 6 = 0"},
            {typedAs("compose", "t^2 - 1", "t - 1"), "Find P(Q(t)). | P(t) = t^2 - 1, Q(t) = t - 1"},
            {typedAs("subtract", "x^2", "x - 1"), "Subtract. | x^2 - (x - 1)"},
            {typedAs("gcd", "x^2 - 1", "x - 1"), "Find the greatest common divisor. | x^2 - 1, x - 1"},
            {typedAs("add", "x^2", "P + 1"), "Add. | x^2 + (P + 1) | P = x^2"},
            {withText(typedAs("evaluate", "x^2"), "at.x", "2"), "Evaluate for x = 2. | x^2"},
            {withText(withText(typedAs("integrate", "x^2"), "from", "0"), "to", "3"),
             "Find the integral from 0 to 3. | x^2"},
            {withOption(typedAs("derive", "x y^2"), "var", "y"), "Find the derivative. Take y as the variable. | xy^2"},
            {withOption(typedAs("solve", "A = b h"), "var", "h"), "Solve for h. | A = bh"},
            {typedAs("solve", "y = x^2 - 4"), "Solve. | x^2 - 4 = 0"},
            {typedAs("solve", "x + y = 3", "x - y = 1"), "Solve. | x + y = 3, x - y = 1"},
            {typedAs("factor", "x^2 + 1 mod 5"), "Factor completely. Work modulo 5. | x^2 + 1"},
            {withOption(typedAs("normalize", "x + x"), "over", "reals"), "Simplify. | x + x"},
            {typedAs("normalize", "factor(x^2 - 1)"), "Factor completely. | x^2 - 1"},
            {typedAs("normalize", "evaluate(x y, x = 1, y = 2)"), "Evaluate for x = 1, y = 2. | xy"},
            {typedAs("factor", "Factor x^2 - 4"), "Factor completely. | x^2 - 4"},
            {withOption(typedAs("fit", "(0, 1), (1, 3), (2, 4)"), "degree", "1"),
             "Find the least-squares polynomial of degree 1. | (0, 1), (1, 3), (2, 4)"},
            {typedAs("factor", "x +* 1)"), "Factor completely. | x +* 1)"},
        };
        PolynomialModel window(QStringLiteral(POLYCALC_CLI));
        WorksheetMaker maker(window);
        QStringList differences;
        for (const auto& [calculation, expected] : cases) {
            const std::string wording =
                wordingOf(madeBy(maker, {{.calculations = {calculation}}}).versions[0][0].question);
            differences.append(wording == expected ? QStringList() : QStringList(toQString(wording)));
        }
        QVERIFY2(differences.isEmpty(), qPrintable(differences.join(u'\n')));
    }

    static void versionsHaveTheSameKindsWithOtherNumbers() {
        WorksheetPlan plan{{.rows = {{&practice::allTopics().front(), 1, 2}},
                            .calculations = {typedAs("factor", "x^2 - 9"), typedAs("horner", "x^2 + x"),
                                             typedAs("factor", "x^2 + 5x + 6"), typedAs("factor", "x^2 - 9")},
                            .versionCount = 3},
                           {.hasSteps = false}};
        PolynomialModel window(QStringLiteral(POLYCALC_CLI));
        WorksheetMaker maker(window);
        const Worksheet sheet = madeBy(maker, plan);
        QCOMPARE(maker.unvariedNumbers(), std::vector{5});
        std::set<std::string> different;
        for (const std::vector<Worksheet::Item>& items : sheet.versions) {
            QCOMPARE(items.size(), 5U);
            for (std::size_t index = 0; index < items.size(); ++index) {
                QVERIFY(items[index].question.instruction.message ==
                        sheet.versions[0][index].question.instruction.message);
                QVERIFY(items[index].outcome->answer.has_value());
                different.insert(wordingOf(items[index].question));
            }
        }
        QCOMPARE(different.size(), 3 * 4 + 1U);

        const std::string first = wordingOf(sheet.versions[0][0].question);
        plan.selection.versionCount = 1;
        QCOMPARE(wordingOf(madeBy(maker, plan).versions[0][0].question), first);
        plan.selection.seed = 2;
        QVERIFY(wordingOf(madeBy(maker, plan).versions[0][0].question) != first);
    }

    static void onlyATopicThatAsksTheSameTakesACalculationsPlace() {
        const auto isReplaced = [](const SavedCalculation& calculation) {
            return problemsOf({.calculations = {calculation}, .versionCount = 2})[1][0].question.has_value();
        };
        QVERIFY(isReplaced(typedAs("normalize", "factor(x^2 - 9)")) && isReplaced(typedAs("roots", "x^2 - 9")) &&
                isReplaced(typedAs("multiply", "x + 1", "x - 3")) &&
                isReplaced(typedAs("solve", "x + y = 1", "x = y")));
        for (const SavedCalculation& calculation :
             {typedAs("discriminant", "x^2 - 9"), typedAs("normalize", "discriminant(x^2 - 9)"),
              typedAs("factor", "x^2 + 1 mod 5"), withOption(typedAs("factor", "x^2 - 9"), "mod", "5"),
              withOption(typedAs("solve", "A = b + h"), "var", "h")}) {
            QVERIFY(!isReplaced(calculation));
        }
    }

    static void aTopicsAnswerOwesNothingToTheWindowOrToOtherProblems() {
        WorksheetPlan plan{.options = {.hasSteps = false}};
        for (const practice::Topic& topic : practice::allTopics()) {
            plan.selection.rows.push_back({&topic, 2, 1});
        }
        PolynomialModel window(QStringLiteral(POLYCALC_CLI));
        window.setShowsDecimals(true);
        window.setTermOrder(TermOrder::Ascending);
        window.chooseNumbers(NumbersClause{"mod", "2"});
        window.setOption(parameters::imaginary, "j");
        window.setDefinitions({{"x", "5"}});
        WorksheetMaker maker(window);
        SavedCalculation modular = withOption(typedAs("factor", "x^2 + 1"), "mod", "2");
        modular.names = {{"y", "3"}};
        madeBy(maker, {{.calculations = {modular}}, plan.options});
        const auto answersOf = [](const Worksheet& sheet) {
            std::string text;
            for (const auto& [question, outcome] : sheet.versions.front()) {
                text += outcome->hasFailed ? "failed" : write(outcome->answer.value_or(Expression())) + '\n';
            }
            return text;
        };
        const std::string answers = answersOf(madeBy(maker, plan));
        QCOMPARE(answers, answersOf(worksheetFor(plan)));
        QVERIFY(answers.find("failed") == std::string::npos);
    }

    static void aStoredPlanComesBackAndAFaultyOneIsMended() {
        const WorksheetPlan plan{{false, {{&practice::allTopics().back(), 3, 17}}, {}, 3, 42},
                                 {u"T"_s, false, Worksheet::Room::Much, 1, Worksheet::Paper::Letter, Answers::LeftOut}};
        QVERIFY(worksheetPlanIn(storedFormOf(plan)).selection == plan.selection);
        QCOMPARE(storedFormOf(worksheetPlanIn(storedFormOf(plan))), storedFormOf(plan));
        const WorksheetPlan mended = worksheetPlanIn(
            {{u"rows"_s, QVariantList{QVariantMap{{u"topic"_s, u"gone"_s}}, 7}}, {u"versions"_s, 0}, {u"room"_s, 99}});
        QVERIFY(mended.selection.rows.size() == 1 && mended.selection.versionCount == 1 &&
                mended.options.room == Worksheet::Room::Some);
    }

    static void everyFormatHasAllPartsInOrder() {
        const Worksheet sheet = worksheetFor(
            {{.calculations = {typedAs("solve", "x^2 = 9"), typedAs("solve", "2x = 8")}, .versionCount = 2},
             {.title = u"Quiz"_s}});
        const QTemporaryDir folder;
        for (const QString& name : {u"a.pdf"_s, u"a.tex"_s, u"a.md"_s}) {
            const QString text = savedText(sheet, folder.filePath(name));
            const QRegularExpression order(
                u"Version A.*Solve\\..*Version B.*Solve\\..*Solutions\\W+(cdot\\W+)?Version A.*"
                "Answer:.*Solutions\\W+(cdot\\W+)?Version B.*Answer:"_s,
                QRegularExpression::DotMatchesEverythingOption);
            QVERIFY2(text.contains(order) && text.contains(u"Quiz") && text.count(u"Solve."_s) == 4, qPrintable(text));
            QVERIFY(text.count(u"Name"_s) == 2 && text.count(u"Date"_s) == 2);
            QVERIFY(text.indexOf(u"Answer:") > text.indexOf(u"Solutions"));
        }
        QCOMPARE(savedText(sheet, folder.filePath(u"a.pdf"_s)).count(u"Page 1 of 1"_s), 4);
    }

    static void detailsAreInEveryFormatOrInNone() {
        Worksheet sheet = worksheetFor({{.calculations = {typedAs("divide", "x^3 + 2x - 1", "x - 2")}}});
        const QTemporaryDir folder;
        for (const bool hasDetails : {false, true}) {
            sheet.options.hasDetails = hasDetails;
            for (const QString& name : {u"a.pdf"_s, u"a.tex"_s, u"a.md"_s}) {
                const QString text = savedText(sheet, folder.filePath(name));
                QCOMPARE(text.contains(u"Synthetic division"), hasDetails);
                QCOMPARE(text.contains(QRegularExpression(u"Multiply the divisor by\\W*6"_s)), hasDetails);
            }
        }
    }

    static void worksheetsPutTheAnswersWhereAsked() {
        const QTemporaryDir folder;
        const QString latex = savedText(smallWorksheet(Answers::OnSeparatePages), folder.filePath(u"a b.tex"_s));
        QVERIFY(latex.contains(uR"(50\% \textless{}b)") &&
                latex.indexOf(u"(x - 3)(x + 3)") > latex.indexOf(u"\\sheet{Solutions}"));
        QVERIFY(latex.contains(u"{a-b-plot-1.pdf}") &&
                contentsOf(folder.filePath(u"a-b-plot-1.pdf"_s)).startsWith("%PDF"));
        const QString markdown = savedText(smallWorksheet(Answers::LeftOut), folder.filePath(u"a.md"_s));
        QVERIFY2(markdown.contains(uR"(50% \<b\>\_)") && markdown.contains(u"$x^{2} - 9$") &&
                     !markdown.contains(u"x - 3"),
                 qPrintable(markdown));
        QCOMPARE(savedText(smallWorksheet(Answers::Beside), folder.filePath(u"a.pdf"_s)).count(u'\f'), 1);
    }

    static void aQuestionStaysWithItsHeadingAndItsPlot() {
        Worksheet sheet = worksheetFor(
            {{.calculations = {typedAs("derive", "x^2"), typedAs("integrate", "x^2")}},
             {.room = Worksheet::Room::None, .answers = Answers::Beside, .hasSteps = false, .hasPlots = true}});
        // Plain problems in front push the two with plots over the foot of the page, a little at a time.
        const Worksheet::Item plain{{}, std::make_shared<Worksheet::Outcome>()};
        sheet.options.columns = 1;
        const QTemporaryDir folder;
        std::set<qsizetype> pagesOfLast;
        for (int round = 0; round < 8; ++round) {
            sheet.versions[0].insert(sheet.versions[0].begin(), 4, plain);
            const QStringList pages = savedText(sheet, folder.filePath(u"a.pdf"_s)).split(u'\f');
            for (qsizetype page = 0; page < pages.size(); ++page) {
                const qsizetype headings = pages[page].count(u"Find");
                QCOMPARE(pages[page].count(QRegularExpression(u"P\\s*="_s)), headings);
                pagesOfLast.insert(pages[page].contains(u"integral") ? page : -1);
            }
        }
        QVERIFY(pagesOfLast.contains(0) && pagesOfLast.contains(1));
    }

    static void anInstructionIsRepeatedOnTheNextPage() {
        const Worksheet::Item item{{Message("", "Solve.")}, std::make_shared<Worksheet::Outcome>()};
        const QTemporaryDir folder;
        const QString text =
            savedText({{.answers = Answers::LeftOut}, {std::vector(30, item)}}, folder.filePath(u"a.pdf"_s));
        QVERIFY(text.contains(u"Page 3 of 3"));
        QCOMPARE(text.count(u"Solve."_s), 3);
    }

    static void aLongAnswerGoesOnOverThePages() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"a.pdf"_s);
        const Worksheet sheet = sheetWithAnswerTo("(x + 1)^150");
        const QRegularExpression noDigit(u"Page \\d+ of \\d+|[^0-9]"_s);
        const QString digits = toQString(write(sheet.versions[0][0].outcome->answer.value_or(Expression())));
        QVERIFY(savedText(sheet, path).remove(noDigit).endsWith(QString(digits).remove(noDigit)));
        QVERIFY(saveSheet(sheetWithAnswerTo("10^3000000"), path).value_or(QString()).contains(u"too many pages"));
    }

    static void latexGetsCommandsForWhatItDoesNotKnow() {
        const QTemporaryDir folder;
        const QString latex = savedText(sheetWithAnswerTo("2^300"), folder.filePath(u"a.tex"_s));
        QVERIFY(latex.contains(uR"(\heading{\(\Delta\)x \(\le\) 2\(^2\) ж})") && latex.contains(uR"(\detokenize{ж})"));
        QVERIFY(latex.contains(u"\\allowbreak"));
    }

    static void wordsAndFormulasAreTranslated() {
        Driver driver;
        driver.workspace.setSetting(settings::language, u"es"_s);
        QCoreApplication::processEvents();
        const Worksheet sheet = worksheetFor({{.calculations = {typedAs("solve", "|x| = 3")}}});
        const QTemporaryDir folder;
        for (const QString& name : {u"a.tex"_s, u"a.md"_s}) {
            const QString text = savedText(sheet, folder.filePath(name));
            QVERIFY2(text.contains(u"\\text{o}") && !text.contains(u"\\text{or}"), qPrintable(text));
            QVERIFY(!text.contains(QRegularExpression(u"Solve|Name|Date|Page|Answer|Solutions"_s)));
        }
    }

    static void onlyACurveThatIsNotInTheQuestionBringsALegend() {
        const QTemporaryDir folder;
        const auto hasLegend = [&folder](const SavedCalculation& calculation) {
            const Worksheet sheet =
                worksheetFor({{.calculations = {calculation}}, {.answers = Answers::Beside, .hasPlots = true}});
            return savedText(sheet, folder.filePath(u"a.pdf"_s)).contains(QRegularExpression(u"P\\s*="_s));
        };
        QVERIFY(hasLegend(typedAs("derive", "x^3")));
        QVERIFY(!hasLegend(typedAs("resultant", "x^2 - 2", "x + 3")));
    }

    static void aNumberHasNoPlot() {
        const Worksheet sheet = worksheetFor(
            {{.calculations = {typedAs("normalize", "1 + 2"), typedAs("normalize", "x + 2")}}, {.hasPlots = true}});
        QVERIFY(!sheet.versions[0][0].outcome->scene && sheet.versions[0][1].outcome->scene);
    }

    static void aPlotReplacesNoFileButItsOwn() {
        const QTemporaryDir folder;
        const QString other = folder.filePath(u"a-plot-1.png"_s);
        writeFile(other, "mine");
        const Worksheet sheet = smallWorksheet(Answers::Beside);
        for (int times = 0; times < 2; ++times) {
            QVERIFY(savedText(sheet, folder.filePath(u"a.md"_s)).contains(u"(a-plot-1-2.png)"));
        }
        QCOMPARE(contentsOf(other), "mine");
    }

    static void cancellingTouchesNoFile() {
        const Worksheet sheet = smallWorksheet(Answers::Beside);
        for (const QString& name : {u"a.pdf"_s, u"a.tex"_s, u"a.md"_s}) {
            const QTemporaryDir folder;
            writeFile(folder.filePath(name), "mine");
            QVERIFY(!saveSheet(sheet, folder.filePath(name), true));
            QCOMPARE(contentsOf(folder.filePath(name)), "mine");
            QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList(name));
        }
    }
};

const Suite<WorksheetTest> worksheetTest("worksheet");

} // namespace polycalc::tests

#include "worksheet_test.moc"
