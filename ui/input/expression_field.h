#pragma once

#include "core/base/error.h"
#include "core/model/background_job.h"
#include "ui/input/folded_text.h"

#include <QPlainTextEdit>

namespace polycalc {

/// A field for mathematics. It takes dead keys, rich text, dropped files and text of any length.
class ExpressionField : public QPlainTextEdit {
    Q_OBJECT

public:
    ExpressionField();

    /// All of it, also what is folded away.
    const QString& text() const { return m_text; }
    /// As one step that can be undone.
    void replaceText(const QString& text);
    void insertText(const QString& text);
    /// Enter then starts a new line, and the field takes all the height that it is given.
    void setHasManyLines();
    /// Unlike a plain placeholder, it ends in … where it does not fit the line.
    void setOneLinePlaceholder(const QString& text);
    void underline(std::optional<Span> fault);
    bool isFolded() const { return !m_folded.foldsOf(*document()).empty(); }

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {4 * fontMetrics().height(), sizeHint().height()}; }

Q_SIGNALS:
    void edited(const QString& text);
    void submitted();
    void focusChanged();
    /// About a dropped file.
    void remarked(const QString& remark, bool isFault);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void inputMethodEvent(QInputMethodEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    bool canInsertFromMimeData(const QMimeData* source) const override;
    void insertFromMimeData(const QMimeData* source) override;
    QMimeData* createMimeDataFromSelection() const override;

private:
    void takeText();
    void load(const QString& path);
    void updateHighlights();

    bool m_hasManyLines = false;
    FoldedText m_folded;
    QString m_text;
    QString m_placeholder;
    std::optional<std::pair<int, int>> m_fault;
    /// Where the exponent ends that an input method has just begun.
    std::optional<int> m_exponentEnd;
    BackgroundJob m_loading;
};

} // namespace polycalc
