#include "core/evaluation/evaluate.h"
#include "core/syntax/trees.h"
#include "tests/support/calculating.h"
#include "tests/support/command.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

namespace polycalc::tests {
namespace {

QStringList stringsOf(const QJsonValue& array) {
    return array.toVariant().toStringList();
}

std::vector<QJsonValue> valuesOf(const QJsonArray& array) {
    return {array.begin(), array.end()};
}

QString withoutStars(QString text) {
    return text.contains(u"**") ? text : text.remove(u'*');
}

Rational numberOf(const QJsonValue& decimal) {
    return valueOf(decimal.toString().toStdString()).numerator().leadingCoefficient();
}

bool areEqual(const std::string& left, const std::string& right) {
    return summaryOf(
               calculate({.operation = "subtract", .operands = {left, right}, .options = {{"imaginary", "i"}}})) == "0";
}

bool hasError(const QJsonObject& wanted, const QJsonValue& error) {
    QStringList fixes;
    for (const QString& fix : stringsOf(error[u"fixes"])) {
        fixes.append(QString::fromStdString(normalized(fix.toStdString())));
    }
    return (wanted[u"error"].isBool() ? error[u"code"].toString() != u"internal"
                                      : error[u"code"] == wanted[u"error"]) &&
           !error[u"message"].toString().isEmpty() &&
           (!wanted.contains(u"offers") || error[u"fixes"] == wanted[u"offers"]) &&
           (!wanted.contains(u"start") || error[u"start"] == wanted[u"start"]) &&
           (!wanted.contains(u"fixes") || std::ranges::is_permutation(fixes, stringsOf(wanted[u"fixes"])));
}

bool hasRoots(const QJsonValue& wanted, const QJsonArray& roots) {
    const QJsonArray list = wanted.toArray();
    return list.size() == roots.size() && std::ranges::all_of(valuesOf(list), [&roots](const QJsonValue& root) {
               const Rational tolerance = (abs(numberOf(root[0])) + abs(numberOf(root[1]))) * pow(Rational(10), -20);
               return std::ranges::any_of(valuesOf(roots), [&](const QJsonValue& found) {
                   return abs(numberOf(found[u"re"]) - numberOf(root[0])) +
                                  abs(numberOf(found[u"im"]) - numberOf(root[1])) <=
                              tolerance &&
                          found[u"multiplicity"] == root[2] &&
                          (found[u"im"].toString() == u"0") == numberOf(root[1]).isZero();
               });
           });
}

bool hasFactors(const QJsonValue& wanted, const QJsonArray& factors) {
    const QJsonArray list = wanted.toArray();
    return list.size() == factors.size() && std::ranges::all_of(valuesOf(factors), [&list](const QJsonValue& entry) {
               return list.contains(QJsonArray{withoutStars(entry[u"factor"].toString()), entry[u"multiplicity"]});
           });
}

/// To 12 digits, with the same number for each letter on both sides.
bool areClose(const QString& left, const QString& right, const std::map<Variable, Expression>& letters = {}) {
    Expression difference = substituted(
        readOrFail((u'(' + left + QStringLiteral(") - (") + right + u')').toStdString(), {.imaginary = "i"}).expression,
        letters);
    std::map<Variable, Expression> numbers;
    for (const Variable& letter : variablesOf(difference.root())) {
        numbers.emplace(letter, numberExpression(std::to_string(3 * numbers.size() + 2)));
    }
    Radicals domain;
    const RationalFunction value = evaluateWithinBudget(substituted(difference, numbers), domain).value;
    const auto box = domain.field().boxOf(value, 128);
    return box && abs(box->re.high) + abs(box->im.high) < pow(Rational(10), -12);
}

bool hasPoints(const QJsonValue& wanted, const QJsonValue& solution) {
    const QStringList unknowns = stringsOf(solution[u"unknowns"]);
    return solution[u"points"].isArray() &&
           std::ranges::is_permutation(
               valuesOf(wanted.toArray()), valuesOf(solution[u"points"].toArray()),
               [&](const QJsonValue& one, const QJsonValue& other) {
                   return std::ranges::all_of(unknowns, [&](const QString& name) {
                       const auto valueIn = [&](const QJsonValue& point) {
                           return (point.isArray() ? point[unknowns.indexOf(name)] : point[name]).toString();
                       };
                       return areClose(valueIn(one), valueIn(other));
                   });
               });
}

bool hasIntervals(const QJsonValue& wanted, const QJsonValue& intervals) {
    return intervals.isArray() &&
           std::ranges::equal(
               wanted.toString().split(QStringLiteral(" U "), Qt::SkipEmptyParts), valuesOf(intervals.toArray()),
               [](const QString& text, const QJsonValue& interval) {
                   const QStringList ends = text.mid(1, text.size() - 2).split(u',');
                   const auto isEnd = [](const QString& want, const QJsonValue& end) {
                       return want.contains(u"inf") ? end.isNull() : end.isString() && areClose(want, end.toString());
                   };
                   return interval[u"closed"] == QJsonArray{text.startsWith(u'['), text.endsWith(u']')} &&
                          isEnd(ends[0], interval[u"from"]) && isEnd(ends[1], interval[u"to"]);
               });
}

bool isFamily(const QJsonObject& wanted, const QJsonValue& solution) {
    std::map<Variable, Expression> values;
    for (const QString& name : stringsOf(solution[u"unknowns"])) {
        values.emplace(name.toStdString(),
                       formula(solution[u"points"][0][std::ssize(values)].toString().toStdString()));
    }
    return solution[u"free"].toArray().size() == wanted[u"free"].toInt() &&
           std::ranges::all_of(stringsOf(wanted[u"args"]), [&values](const QString& each) {
               return areClose(each.section(u'=', 0, 0), each.section(u'=', 1), values);
           });
}

/// The replies to the request with each fix of its error put in.
QList<QJsonObject> repliesAfterFixes(QJsonObject request, const QJsonValue& error) {
    QList<QJsonObject> requests;
    QJsonArray operands = request[u"args"].toArray();
    for (const QString& fix : error[u"arg"].isDouble() ? stringsOf(error[u"fixes"]) : QStringList()) {
        operands[error[u"arg"].toInt()] = fix;
        request[u"args"] = operands;
        requests.append(request);
    }
    return requests.empty() ? requests : repliesTo(requests);
}

/// Every fix leads to an answer or to another question; and the values that are meant come at once, or after one fix.
bool fixesLeadOn(const QJsonObject& request, const QJsonObject& reply, const QJsonValue& meant) {
    const QList<QJsonObject> replies =
        reply[u"ok"].toBool() ? QList{reply} : repliesAfterFixes(request, reply[u"error"]);
    const auto leadsOn = [](const QJsonObject& each) {
        return each[u"ok"].toBool() || each[u"error"][u"code"].toString() == u"ambiguous";
    };
    const auto isMeant = [&meant](const QJsonObject& each) {
        return std::ranges::equal(stringsOf(each[u"values"]), stringsOf(meant), {}, withoutStars, withoutStars);
    };
    return std::ranges::all_of(replies, leadsOn) && (meant.isUndefined() || std::ranges::any_of(replies, isMeant));
}

QString marksOf(const QJsonArray& lines) {
    QString marks;
    std::ranges::for_each(valuesOf(lines),
                          [&marks](const QJsonValue& line) { marks += line[u"mark"].toString().front(); });
    return marks;
}

/// With spaces round each.
QString rulesOf(const QJsonArray& lines) {
    QString rules(u' ');
    for (const QJsonValue& line : valuesOf(lines)) {
        for (const QJsonValue& remark : valuesOf(line[u"remarks"].toArray())) {
            rules += remark[u"rule"].toString() + u' ';
        }
    }
    return rules;
}

/// tests/data/cases/README.md describes the fields.
bool meets(const QJsonObject& reply, const QJsonObject& wanted) {
    if (wanted.contains(u"error") || !reply[u"ok"].toBool()) {
        return wanted.contains(u"error") && hasError(wanted, reply[u"error"]);
    }
    const QStringList values = stringsOf(reply[u"values"]);
    const QJsonArray lines = reply[u"lines"].toArray();
    const auto first = [&values] { return values.value(0).toStdString(); };
    const std::map<QStringView, std::function<bool(const QJsonValue&)>> checks = {
        {u"expect",
         [&](const QJsonValue& want) {
             return wanted.contains(u"format")
                        ? values == stringsOf(want)
                        : std::ranges::equal(values, stringsOf(want), {}, withoutStars, withoutStars);
         }},
        {u"note", [&](const QJsonValue& want) { return reply[u"notes"].toArray().isEmpty() != want.toBool(); }},
        {u"equals", [&](const QJsonValue& want) { return valueOf(first()) == valueOf(want.toString().toStdString()); }},
        {u"summands",
         [&](const QJsonValue& want) {
             const Expression sum = readOrFail(first()).expression;
             return std::cmp_equal(sum.root().is(Kind::Sum) ? sum.root().size() : 1, want.toInt());
         }},
        {u"fields",
         [&](const QJsonValue& want) {
             return std::ranges::all_of(want.toObject().keys(),
                                        [&](const QString& key) { return reply[key] == want[key]; });
         }},
        {u"simplest",
         [&](const QJsonValue& want) {
             const auto rootsIn = [](const QString& text) {
                 return text.count(QRegularExpression(QStringLiteral("√|∛|∜|sqrt")));
             };
             return areEqual(first(), want.toString().toStdString()) &&
                    rootsIn(values.value(0)) <= rootsIn(want.toString());
         }},
        {u"pieces",
         [&](const QJsonValue& want) {
             int count = 0;
             std::ranges::for_each(valuesOf(reply[u"factors"].toArray()),
                                   [&count](const QJsonValue& each) { count += each[u"multiplicity"].toInt(); });
             return count == want.toInt() &&
                    (first().starts_with("≈") || areEqual(first(), wanted[u"args"][0].toString().toStdString()));
         }},
        {u"points", [&](const QJsonValue& want) { return hasPoints(want, reply[u"solution"]); }},
        {u"intervals", [&](const QJsonValue& want) { return hasIntervals(want, reply[u"solution"][u"intervals"]); }},
        {u"free", [&](const QJsonValue& /*want*/) { return isFamily(wanted, reply[u"solution"]); }},
        {u"constant", [&](const QJsonValue& want) { return reply[u"constant"] == want; }},
        {u"factors", [&](const QJsonValue& want) { return hasFactors(want, reply[u"factors"].toArray()); }},
        {u"accepted", [&](const QJsonValue& want) { return lines.last()[u"right"] == want; }},
        {u"slip",
         [&](const QJsonValue& /*want*/) {
             return rulesOf(QJsonArray{lines[reply[u"first_wrong"].toInt()]}).contains(u" slip-");
         }},
        {u"marks", [&](const QJsonValue& want) { return marksOf(lines) == want.toString(); }},
        {u"remark", [&](const QJsonValue& want) { return rulesOf(lines).contains(u' ' + want.toString() + u' '); }},
        {u"ending", [&](const QJsonValue& want) { return reply[u"ending"][u"rule"] == want; }},
        {u"roots", [&](const QJsonValue& want) { return hasRoots(want, reply[u"roots"].toArray()); }}};
    int made = 0;
    for (const auto& [key, check] : checks) {
        if (wanted.contains(key) && !check(wanted[key])) {
            return false;
        }
        made += wanted.contains(key) ? 1 : 0;
    }
    return made > 0;
}

QJsonObject requestOf(QJsonObject wanted) {
    for (const QString& key :
         QStringLiteral("expect means note error start fixes equals summands simplest pieces fields "
                        "constant factors roots points intervals free offers accepted slip marks remark ending")
             .split(u' ')) {
        wanted.remove(key);
    }
    return wanted;
}

} // namespace

class CasesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void everyCaseHolds_data() {
        QTest::addColumn<QString>("path");
        const QDir folder(sourcePath(QStringLiteral("tests/data/cases")));
        for (const QFileInfo& file : folder.entryInfoList({QStringLiteral("*.jsonl")})) {
            QTest::newRow(qPrintable(file.baseName())) << file.filePath();
        }
    }

    static void everyCaseHolds() {
        QFETCH(QString, path);
        const QList<QJsonObject> cases = jsonLinesOf(contentsOf(path));
        QList<QJsonObject> requests;
        std::ranges::transform(cases, std::back_inserter(requests), requestOf);
        const QList<QJsonObject> replies = repliesTo(requests);
        QCOMPARE(replies.size(), cases.size());
        int failures = 0;
        for (qsizetype index = 0; index < cases.size(); ++index) {
            const QJsonValue meant = cases[index][u"means"];
            if (!fixesLeadOn(requests[index], replies[index], meant) ||
                (meant.isUndefined() && !meets(replies[index], cases[index]))) {
                qWarning("%s\n  got %s", QJsonDocument(cases[index]).toJson(QJsonDocument::Compact).constData(),
                         QJsonDocument(replies[index]).toJson(QJsonDocument::Compact).left(330).constData());
                ++failures;
            }
        }
        QCOMPARE(failures, 0);
    }
};

const Suite<CasesTest> casesTest("cases");

} // namespace polycalc::tests

#include "cases_test.moc"
