#include "ui/input/pasted_text.h"

#include "ui/clipboard.h"
#include "ui/input/mathml_text.h"

#include <QMimeData>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextDocument>
#include <QTextTable>
#include <algorithm>

namespace polycalc {
namespace {

QRegularExpression pattern(const char* text) {
    return QRegularExpression(QLatin1String(text), QRegularExpression::CaseInsensitiveOption |
                                                       QRegularExpression::DotMatchesEverythingOption);
}

/// KaTeX draws each formula a second time, in nested spans.
QString withoutDrawnFormulas(QString html) {
    static const QRegularExpression drawing = pattern(R"(<span[^>]*class="katex-html")");
    static const QRegularExpression span = pattern(R"(<(/?)span\b[^>]*>)");
    for (qsizetype start = html.indexOf(drawing); start >= 0; start = html.indexOf(drawing, start)) {
        qsizetype end = html.size();
        int depth = 0;
        for (auto tags = span.globalMatch(html, start); tags.hasNext();) {
            const QRegularExpressionMatch tag = tags.next();
            depth += tag.capturedLength(1) == 0 ? 1 : -1;
            if (depth == 0) {
                end = tag.capturedEnd();
                break;
            }
        }
        html.remove(start, end - start);
    }
    return html;
}

const QRegularExpression& formulaPattern() {
    static const QRegularExpression formula = pattern(R"(<(\w+:)?math\b.*?</(\w+:)?math>)");
    return formula;
}

QString withFormulasAsText(const QString& html) {
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& formula : formulaPattern().globalMatch(html)) {
        // A formula that cannot be converted stays as it is, for the reader to refuse.
        result += html.mid(done, formula.capturedStart() - done) +
                  textOfMathMl(formula.captured()).value_or(formula.captured()).toHtmlEscaped();
        done = formula.capturedEnd();
    }
    if (done == 0) {
        return html;
    }
    // Wikipedia follows each formula with a picture of it.
    static const QRegularExpression picture = pattern(R"(<img[^>]*mwe-math-fallback[^>]*>)");
    return withoutDrawnFormulas(result + html.mid(done)).remove(picture);
}

struct Run {
    QString text;
    QTextCharFormat::VerticalAlignment level;
};

std::vector<Run> runsOf(const QTextBlock& block) {
    std::vector<Run> runs;
    for (auto each = block.begin(); !each.atEnd(); ++each) {
        const QTextFragment fragment = each.fragment();
        auto level = fragment.charFormat().verticalAlignment();
        if (level != QTextCharFormat::AlignSuperScript && level != QTextCharFormat::AlignSubScript) {
            level = QTextCharFormat::AlignNormal;
        }
        if (runs.empty() || runs.back().level != level) {
            runs.push_back({{}, level});
        }
        const QString description = fragment.charFormat().stringProperty(QTextFormat::ImageAltText);
        runs.back().text += description.isEmpty() ? fragment.text() : description;
    }
    return runs;
}

QString spelledOut(const std::vector<Run>& runs) {
    QString text;
    for (std::size_t index = 0; index < runs.size(); ++index) {
        const Run& run = runs[index];
        const QString script = run.text.trimmed();
        if (run.level == QTextCharFormat::AlignNormal || script.isEmpty()) {
            text += run.text;
            continue;
        }
        // Braces keep what follows out of the script.
        static const QRegularExpression continuesNumber = pattern(R"(^([.,]?\d|e[-+−]?\d))");
        const bool isBare = std::ranges::all_of(script, [](QChar each) { return each.isDigit(); }) &&
                            (index + 1 == runs.size() || !runs[index + 1].text.contains(continuesNumber));
        text += run.level == QTextCharFormat::AlignSuperScript ? u'^' : u'_';
        text += isBare ? script : u'{' + script + u'}';
    }
    return text.replace(QChar::LineSeparator, u'\n');
}

QString textOfHtml(const QString& html) {
    QTextDocument document;
    document.setHtml(withFormulasAsText(html));
    QString text;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        const QTextTable* table = QTextCursor(block).currentTable();
        text += table != nullptr && table->cellAt(block.position()).column() > 0 ? u'\t' : u'\n';
        text += spelledOut(runsOf(block));
    }
    return text.trimmed();
}

} // namespace

QString pastedTextOf(const QMimeData& data) {
    if (isOwnContent(data)) {
        return data.text();
    }
    static const QRegularExpression scripts = pattern(R"(<su[pb]\b|vertical-align:\s*su[pb]|<(\w+:)?math\b)");
    if (const QString html = data.html(); html.contains(scripts) || (!html.isEmpty() && !data.hasText())) {
        return textOfHtml(html);
    }
    QString text = data.text();
    // Equation editors copy MathML as plain text.
    if (const QString trimmed = text.trimmed(); trimmed.startsWith(u'<') && trimmed.endsWith(u"math>")) {
        const QRegularExpressionMatch formula = formulaPattern().match(trimmed);
        const bool isAll =
            formula.capturedEnd() == trimmed.size() && (formula.capturedStart() == 0 || trimmed.startsWith(u"<?xml"));
        return isAll ? textOfMathMl(formula.captured()).value_or(text) : text;
    }
    return text;
}

} // namespace polycalc
