#include "core/model/translation.h"
#include "core/steps/transcript.h"
#include "ui/worksheet/text_formats.h"

#include <QRegularExpression>

namespace polycalc {
namespace {

using namespace Qt::StringLiterals;

class MarkdownWorksheet {
public:
    MarkdownWorksheet(const PlotSaver& savePlot, WorkProgress& progress) : m_savePlot(savePlot), m_progress(progress) {}

    QStringList part(const outline::Part& part) const {
        QStringList paragraphs;
        if (part.hasNameLine) {
            const QString blank = u"\\_"_s;
            paragraphs.append(u"%1 %2 %3 %4"_s.arg(outline::Words::name(), blank.repeated(40), outline::Words::date(),
                                                   blank.repeated(16)));
        }
        if (!part.title.isEmpty()) {
            paragraphs.append(u"# "_s +
                              escaped(part.label.isEmpty() ? part.title : part.title + u" · "_s + part.label));
        }
        for (const outline::Group& group : part.groups) {
            paragraphs.append(u"## "_s + sentence(group.instruction));
            paragraphs.append(rows(group.rows, part));
        }
        if (!part.footer.isEmpty()) {
            paragraphs.append(u'*' + escaped(part.footer) + u'*');
        }
        return paragraphs;
    }

private:
    /// Markdown has columns only in a table, so what stands side by side goes into one.
    QStringList rows(const std::vector<outline::Row>& all, const outline::Part& part) const {
        constexpr int millimetresInLine = 6;
        const QString lineBreak = u"<br>"_s;
        const QString room = lineBreak.repeated(part.roomInMillimetres / millimetresInLine);
        const bool isTable =
            part.columns > 1 || std::ranges::any_of(all, [](const auto& row) { return row.size() > 1; });
        QStringList paragraphs;
        QString table = u"|   |   |\n|---|---|"_s;
        bool isRowOpen = false;
        for (auto row = all.begin(); row != all.end() && m_progress.advance(); ++row) {
            for (const outline::Entry& each : *row) {
                const QStringList lines = entry(each);
                if (isTable) {
                    table += (isRowOpen ? u" "_s : u"\n| "_s) + lines.join(lineBreak) +
                             (room.isEmpty() ? room : lineBreak + room + u"&nbsp;"_s) + u" |"_s;
                    isRowOpen = !isRowOpen;
                } else {
                    paragraphs.append(room.isEmpty() ? lines : lines + QStringList(room));
                }
            }
        }
        return isTable ? QStringList(table) : paragraphs;
    }

    QStringList entry(const outline::Entry& entry) const {
        QStringList lines;
        const auto add = [&lines](const outline::Line& line) {
            lines.append(
                (escaped(line.words) + u' ' + (line.formula ? inDollars(*line.formula) : QString())).trimmed());
        };
        std::ranges::for_each(entry.head, add);
        lines.front().prepend(u"**%1.** "_s.arg(entry.number));
        if (entry.scene != nullptr) {
            lines.append(u"![]("_s + toQString(m_savePlot(*entry.scene)) + u')');
        }
        for (const outline::Passage& passage : outline::passagesOf(entry)) {
            const QString indent = u"&emsp;"_s.repeated(passage.depth);
            QStringList pieces;
            if (passage.sentence) {
                pieces.append(indent + sentence(*passage.sentence));
            }
            if (passage.line) {
                pieces.append(indent + u"&emsp;"_s + inDollars(*passage.line));
            }
            if (!passage.table.empty()) {
                pieces.append(indent + array(passage.table));
            }
            lines.append(pieces.join(u"<br>"_s));
        }
        std::ranges::for_each(entry.foot, add);
        return lines;
    }

    /// Without \cline and \multicolumn, which the usual renderers lack.
    static QString array(const std::vector<std::vector<steps::Cell>>& table) {
        QStringList rows;
        for (const std::vector<steps::Cell>& row : table) {
            QStringList cells;
            for (const steps::Cell& cell : row) {
                const QString text = u"{}"_s + toQString(steps::cellText(cell, Format::Latex));
                cells.append((cell.isRuledBelow ? u"\\underline{"_s + text + u'}' : text) +
                             (cell.isRuledRight ? u"\\;|"_s : u""_s));
            }
            rows.append(cells.join(u" & "_s));
        }
        return inDollars(u"\\begin{array}{"_s + QString(std::ssize(table.front()), u'r') + u"} "_s +
                         rows.join(u" \\\\ "_s) + u" \\end{array}"_s);
    }

    static QString sentence(const steps::Sentence& sentence) {
        if (sentence.terms.empty()) {
            return escaped(translated(sentence.message));
        }
        QString text;
        for (const auto& [words, term] : steps::phrasesOf(translatedPattern(sentence.message), sentence.terms.size())) {
            text += escaped(toQString(words)) + (term ? inDollars(sentence.terms[*term]) : QString());
        }
        return text;
    }

    static QString inDollars(const Expression& formula) { return inDollars(toQString(write(formula, Format::Latex))); }

    /// A bar would end the cell of a table.
    static QString inDollars(QString formula) {
        return u'$' + formula.replace(u"\\frac"_s, u"\\dfrac"_s).replace(u'|', u"\\vert "_s).trimmed() + u'$';
    }

    static QString escaped(QString text) {
        static const QRegularExpression special(uR"(([\\`*_\[\]<>#$&|~!]))"_s);
        return text.replace(special, uR"(\\1)"_s);
    }

    const PlotSaver& m_savePlot;
    WorkProgress& m_progress;
};

} // namespace

std::string markdownOf(const Worksheet& worksheet, const PlotSaver& savePlot, WorkProgress& progress) {
    const std::vector<outline::Part> parts = outline::partsOf(worksheet);
    progress.total = outline::rowCountOf(parts);
    QStringList paragraphs;
    for (const outline::Part& part : parts) {
        if (!paragraphs.isEmpty()) {
            paragraphs.append(uR"(<div style="break-before: page"></div>)"_s);
        }
        paragraphs.append(MarkdownWorksheet(savePlot, progress).part(part));
    }
    return outline::withTranslatedConnectives(paragraphs.join(u"\n\n"_s).toStdString() + '\n');
}

} // namespace polycalc
