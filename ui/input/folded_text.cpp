#include "ui/input/folded_text.h"

#include <QTextBlock>
#include <QTextCursor>
#include <QTextDocument>

namespace polycalc {
namespace {

constexpr int hiddenProperty = QTextFormat::UserProperty;

/// Never between the two halves of a character.
qsizetype boundaryNear(const QString& text, qsizetype index) {
    return text[index].isLowSurrogate() ? index + 1 : index;
}

} // namespace

void FoldedText::insert(QTextCursor& cursor, QString text) {
    constexpr qsizetype longestShown = 5000;
    constexpr qsizetype shownAtEachEnd = 40;
    if (text.contains(u'\r')) {
        text.replace(QStringLiteral("\r\n"), QStringLiteral("\n"));
    }
    cursor.beginEditBlock();
    cursor.removeSelectedText();
    if (text.size() > longestShown) {
        const qsizetype start = boundaryNear(text, shownAtEachEnd);
        const qsizetype end = boundaryNear(text, text.size() - shownAtEachEnd);
        QTextCharFormat fold;
        fold.setProperty(hiddenProperty, static_cast<int>(m_hiddenParts.size()));
        m_hiddenParts.push_back({text, start, end});
        cursor.insertText(text.left(start), {});
        cursor.insertText(QString(sign), fold);
        text = text.mid(end);
    }
    cursor.insertText(text, {});
    cursor.endEditBlock();
}

std::vector<FoldedText::Fold> FoldedText::foldsOf(const QTextDocument& document) const {
    std::vector<Fold> folds;
    for (QTextBlock block = document.begin(); block.isValid() && !m_hiddenParts.empty(); block = block.next()) {
        for (auto each = block.begin(); !each.atEnd(); ++each) {
            const QTextFragment fragment = each.fragment();
            // Text typed beside a fold inherits its format.
            if (const qsizetype at = fragment.text().indexOf(sign);
                at >= 0 && fragment.charFormat().hasProperty(hiddenProperty)) {
                const auto index = static_cast<std::size_t>(fragment.charFormat().intProperty(hiddenProperty));
                folds.push_back({fragment.position() + static_cast<int>(at), &m_hiddenParts.at(index)});
            }
        }
    }
    return folds;
}

QString FoldedText::text(const QTextDocument& document, int from, int to) const {
    // toPlainText() would turn the no-break spaces that group digits into ordinary ones.
    const QString shown = document.toRawText().replace(QChar::ParagraphSeparator, u'\n');
    const std::vector<Fold> folds = foldsOf(document);
    // A paste that stands alone is shared, not copied.
    if (const HiddenPart* only = folds.size() == 1 ? folds.front().hidden : nullptr;
        only != nullptr && folds.front().position == from + only->start &&
        shown.mid(from, to - from) == only->whole.first(only->start) + sign + only->whole.sliced(only->end)) {
        return only->whole;
    }
    QString text;
    for (const Fold& fold : folds) {
        if (fold.position >= from && fold.position < to) {
            text += QStringView(shown).mid(from, fold.position - from);
            text.reserve(text.size() + fold.hidden->text().size() + shown.size());
            text += fold.hidden->text();
            from = fold.position + 1;
        }
    }
    text += QStringView(shown).mid(from, to - from);
    return text;
}

int FoldedText::positionOf(const QTextDocument& document, qsizetype offset, bool roundUp) const {
    for (const Fold& fold : foldsOf(document)) {
        if (offset <= fold.position) {
            break;
        }
        if (offset < fold.position + fold.hidden->text().size()) {
            return fold.position + (roundUp ? 1 : 0);
        }
        offset -= fold.hidden->text().size() - 1;
    }
    return static_cast<int>(std::min<qsizetype>(offset, document.characterCount() - 1));
}

} // namespace polycalc
