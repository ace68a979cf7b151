#pragma once

#include <QString>
#include <vector>

class QTextCursor;
class QTextDocument;

namespace polycalc {

/// Keeps the middle of each long text outside a document, where one ⋯ stands for it: Qt's editors hang on long lines.
/// A fold is an ordinary character to the editor, so it can be deleted, copied and undone.
class FoldedText {
public:
    static constexpr char16_t sign = u'⋯';

    struct HiddenPart {
        QString whole;
        qsizetype start;
        qsizetype end;

        QStringView text() const { return QStringView(whole).sliced(start, end - start); }
    };
    struct Fold {
        int position;
        const HiddenPart* hidden;
    };

    /// In place of the cursor's selection.
    void insert(QTextCursor& cursor, QString text);

    /// The real text between two positions of the document.
    QString text(const QTextDocument& document, int from, int to) const;
    /// The document's position for an offset into the real text; inside a fold, the position before or after it.
    int positionOf(const QTextDocument& document, qsizetype offset, bool roundUp) const;
    std::vector<Fold> foldsOf(const QTextDocument& document) const;

private:
    std::vector<HiddenPart> m_hiddenParts;
};

} // namespace polycalc
