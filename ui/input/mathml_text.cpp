#include "ui/input/mathml_text.h"

#include <QTextDocumentFragment>
#include <QXmlStreamReader>
#include <map>

namespace polycalc {
namespace {

/// MathML borrows the entities of HTML, which XML does not know.
class HtmlEntities : public QXmlStreamEntityResolver {
public:
    QString resolveUndeclaredEntity(const QString& name) override {
        if (name == u"InvisibleTimes" || name == u"it" || name == u"ApplyFunction") {
            return QStringLiteral(" ");
        }
        const QString text = QTextDocumentFragment::fromHtml(u'&' + name + u';').toPlainText();
        return text.size() == 1 ? text : QString();
    }
};

struct Element {
    QString name;
    QXmlStreamAttributes attributes;
    QStringList parts{};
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

QString textOf(const Element& element) {
    static const std::map<QString, std::pair<qsizetype, QString>> patterns = {
        {QStringLiteral("msup"), {2, QStringLiteral("%1^{%2}")}},
        {QStringLiteral("msub"), {2, QStringLiteral("%1_{%2}")}},
        {QStringLiteral("msubsup"), {3, QStringLiteral("%1_{%2}^{%3}")}},
        {QStringLiteral("mfrac"), {2, QStringLiteral("\\frac{%1}{%2}")}},
        {QStringLiteral("mroot"), {2, QStringLiteral("\\sqrt[%2]{%1}")}}};
    const QStringList& parts = element.parts;
    const QString all = parts.join(QString());
    const QString name = element.name.section(u':', -1);
    if (const auto found = patterns.find(name); found != patterns.end() && parts.size() == found->second.first) {
        const QString first = name.startsWith(u"ms") ? asBase(parts[0]) : parts[0];
        const QString& pattern = found->second.second;
        return parts.size() == 3 ? pattern.arg(first, parts[1], parts[2]) : pattern.arg(first, parts[1]);
    }
    if (name == u"mfenced") {
        const auto fence = [&element](const QString& side, const QString& usual) {
            return element.attributes.hasAttribute(side) ? element.attributes.value(side).toString() : usual;
        };
        return fence(QStringLiteral("open"), QStringLiteral("(")) + parts.join(u',') +
               fence(QStringLiteral("close"), QStringLiteral(")"));
    }
    if (name == u"mtext" && all.size() > 1) {
        return QStringLiteral("\\text{%1}").arg(all);
    }
    if (name.startsWith(u"annotation")) {
        return {};
    }
    static const QStringList rows =
        QStringLiteral("math semantics mrow mstyle mpadded mspace mi mn mo mtext").split(u' ');
    // What has no plain spelling stays in the text as a command that the reader refuses by name.
    return rows.contains(name) ? all : QStringLiteral("\\%1{%2}").arg(name == u"msqrt" ? name.mid(1) : name, all);
}

} // namespace

std::optional<QString> textOfMathMl(const QString& element) {
    HtmlEntities entities;
    // Entities are only looked up where a document type might declare them.
    QXmlStreamReader xml(QStringLiteral("<!DOCTYPE math SYSTEM \"none\">") + element);
    xml.setNamespaceProcessing(false);
    xml.setEntityResolver(&entities);
    std::vector<Element> open(1);
    while (!xml.atEnd()) {
        xml.readNext();
        if (xml.isStartElement() && xml.attributes().value(QStringLiteral("encoding")) == u"application/x-tex") {
            return xml.readElementText().trimmed();
        }
        if (xml.isStartElement()) {
            open.push_back({xml.qualifiedName().toString(), xml.attributes()});
        } else if (xml.isEndElement()) {
            const QString text = textOf(open.back());
            open.pop_back();
            open.back().parts.append(text);
        } else if (xml.isEntityReference()) {
            return std::nullopt;
        } else if (xml.isCharacters() && !xml.isWhitespace()) {
            open.back().parts.append(xml.text().trimmed().toString());
        }
    }
    return xml.hasError() ? std::nullopt : std::optional(open.front().parts.join(QString()));
}

} // namespace polycalc
