#include "ui/input/mathml_text.h"

#include "core/syntax/latex_escapes.h"
#include "core/syntax/vocabulary.h"

#include <QRegularExpression>
#include <QTextDocumentFragment>
#include <QXmlStreamReader>
#include <algorithm>
#include <map>

namespace polycalc {
namespace {

constexpr QChar invisibleTimes(0x2062);

/// MathML borrows the entities of HTML, which XML does not know.
class HtmlEntities : public QXmlStreamEntityResolver {
public:
    QString resolveUndeclaredEntity(const QString& name) override {
        if (name == u"InvisibleTimes" || name == u"it") {
            return invisibleTimes;
        }
        if (name == u"ApplyFunction" || name == u"af") {
            return QStringLiteral(" ");
        }
        const QString text = QTextDocumentFragment::fromHtml(u'&' + name + u';').toPlainText();
        return text.size() == 1 ? text : QString();
    }
};

struct Element {
    QString name;
    QXmlStreamAttributes attributes;
    bool hasBar = true;   ///< for a fraction in it; without one, that is a binomial coefficient
    QString characters{}; ///< since the last element in it
    QStringList parts{};
    std::optional<QString> source{}; ///< the LaTeX that it was made from

    void endCharacters() {
        if (const QString text = std::exchange(characters, {}).trimmed(); !text.isEmpty()) {
            parts.append(text);
        }
    }

    QString attribute(const char* key, const char* usual) const {
        const QLatin1String wanted(key);
        return attributes.hasAttribute(wanted) ? attributes.value(wanted).toString() : QLatin1String(usual);
    }
};

/// Brackets round a base unless it is one number or letter, or has them already.
QString asBase(const QString& text) {
    int depth = 0;
    for (qsizetype index = 0; index + 1 < text.size(); ++index) {
        depth += static_cast<int>(text[index] == u'(') - static_cast<int>(text[index] == u')');
        if (depth == 0 && !(text[index].isDigit() && text[index + 1].isDigit())) {
            return u'(' + text + u')';
        }
    }
    return text;
}

/// Editors set each letter of a typed "sin" or "diff" as a token of its own. Those have to stay one word.
qsizetype lettersOfWordAt(const QStringList& parts, qsizetype first) {
    std::string run;
    for (qsizetype index = first; index < parts.size() && parts[index].size() == 1 && parts[index][0].isLetter();
         ++index) {
        run += parts[index][0].toLatin1();
    }
    return vocabulary::spellsWord(run) && !vocabulary::greekLetterNamed(run) ? std::ssize(run) : 0;
}

/// Whether the two would run into one token, as 2 and 3 do into 23, p and i into π, and 2 and e into 2e+3.
bool wouldRunTogether(QChar last, QChar next) {
    return (last.isDigit() && (next.isDigit() || next.toLower() == u'e')) ||
           (last.isLetter() && next.isLetterOrNumber());
}

QString rowOf(const QStringList& parts) {
    QString row;
    for (qsizetype index = 0, endOfWord = 0; index < parts.size(); ++index) {
        const QString& part = parts[index];
        if (index >= endOfWord && !row.isEmpty() && !part.isEmpty() && wouldRunTogether(row.back(), part.front())) {
            row += u' ';
        }
        endOfWord = index < endOfWord ? endOfWord : index + lettersOfWordAt(parts, index);
        row += part;
    }
    return row;
}

QString fenced(const Element& element) {
    const QString separators = element.attribute("separators", ",").remove(u' ');
    QStringList parts;
    for (qsizetype index = 0; index < element.parts.size(); ++index) {
        if (index > 0 && !separators.isEmpty()) {
            parts.append(QString(separators[std::min(index, separators.size()) - 1]) + u' '); // 1, 5 is not 1,5
        }
        parts.append(element.parts[index]);
    }
    return element.attribute("open", "(") + rowOf(parts) + element.attribute("close", ")");
}

QString textOf(const Element& element) {
    static const std::map<QString, std::pair<qsizetype, QString>> patterns = {
        {QStringLiteral("msup"), {2, QStringLiteral("%1^{%2}")}},
        {QStringLiteral("msub"), {2, QStringLiteral("%1_{%2}")}},
        {QStringLiteral("msubsup"), {3, QStringLiteral("%1_{%2}^{%3}")}},
        {QStringLiteral("mfrac"), {2, QStringLiteral("\\frac{%1}{%2}")}},
        {QStringLiteral("binom"), {2, QStringLiteral("\\binom{%1}{%2}")}},
        {QStringLiteral("mroot"), {2, QStringLiteral("\\sqrt[%2]{%1}")}}};
    const QStringList& parts = element.parts;
    const QString name = element.name == u"mfrac" && !element.hasBar ? QStringLiteral("binom") : element.name;
    if (const auto found = patterns.find(name); found != patterns.end() && parts.size() == found->second.first) {
        const QString first = name.startsWith(u"ms") ? asBase(parts[0]) : parts[0];
        const QString& pattern = found->second.second;
        return parts.size() == 3 ? pattern.arg(first, parts[1], parts[2]) : pattern.arg(first, parts[1]);
    }
    if (name == u"mfenced") {
        return fenced(element);
    }
    if (name == u"mspace") {
        return QChar(QChar::Nbsp); // which may group digits
    }
    const QString all = rowOf(parts);
    if (name == u"mtext" && all.size() > 1) {
        return QStringLiteral("\\text{%1}").arg(QString::fromStdString(escapedForLatex(all.toStdString())));
    }
    static const QStringList rows = QStringLiteral("math semantics mrow mstyle mpadded mi mn mo mtext").split(u' ');
    // What has no plain spelling stays in the text as a command that the reader refuses by name.
    return rows.contains(name) ? all : QStringLiteral("\\%1{%2}").arg(name == u"msqrt" ? name.mid(1) : name, all);
}

/// A sign only before a number, where mere neighbours would be a question or a mixed number.
QString withVisibleProducts(QString text) {
    static const QRegularExpression beforeNumber(QStringLiteral(R"(\x{2062}(?=[\d.]|\\frac))"));
    return text.replace(beforeNumber, QStringLiteral("*")).replace(invisibleTimes, u' ');
}

void closeInnermost(std::vector<Element>& open) {
    Element element = std::move(open.back());
    open.pop_back();
    element.endCharacters();
    if (element.attribute("encoding", "") == u"application/x-tex") {
        open.back().source = element.parts.join(QString());
    } else if (!element.name.startsWith(u"annotation")) {
        open.back().parts.append(element.source ? *element.source : textOf(element));
    }
}

} // namespace

std::optional<QString> textOfMathMl(const QString& element) {
    static const QRegularExpression zeroLength(QStringLiteral(R"(^\s*[0.]+[a-z%]*\s*$)"));
    HtmlEntities entities;
    // Entities are only looked up where a document type might declare them.
    QXmlStreamReader xml(QStringLiteral("<!DOCTYPE math SYSTEM \"none\">") + element);
    xml.setNamespaceProcessing(false);
    xml.setEntityResolver(&entities);
    std::vector<Element> open(1);
    while (!xml.atEnd()) {
        xml.readNext();
        if (xml.isStartElement()) {
            open.back().endCharacters();
            const bool inheritsBar = open.back().hasBar;
            Element& opened =
                open.emplace_back(Element{xml.qualifiedName().toString().section(u':', -1), xml.attributes()});
            opened.hasBar = !opened.attribute("linethickness", inheritsBar ? "1" : "0").contains(zeroLength);
        } else if (xml.isEndElement()) {
            closeInnermost(open);
        } else if (xml.isEntityReference()) {
            return std::nullopt;
        } else if (xml.isCharacters()) {
            open.back().characters += xml.text();
        }
    }
    return xml.hasError() ? std::nullopt : std::optional(withVisibleProducts(rowOf(open.front().parts)));
}

} // namespace polycalc
