#include "ui/input/expression_field.h"

#include "core/model/translation.h"
#include "core/syntax/files/exercises.h"
#include "core/syntax/files/text_file.h"
#include "core/syntax/points.h"
#include "ui/input/bracket_partner.h"
#include "ui/input/pasted_text.h"
#include "ui/theme.h"

#include <QAbstractTextDocumentLayout>
#include <QFileInfo>
#include <QMimeData>
#include <QScrollBar>

namespace polycalc {
namespace {

constexpr int maxLines = 4;

qsizetype offsetOfCodePoint(const QString& text, std::uint32_t codePoint) {
    qsizetype offset = 0;
    for (; codePoint > 0 && offset < text.size(); --codePoint) {
        offset += text[offset].isHighSurrogate() ? 2 : 1;
    }
    return offset;
}

/// What a dead circumflex makes of the key after it.
std::optional<QChar> keyUnderCircumflex(const QString& built) {
    constexpr QStringView raised = u"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾";
    constexpr QStringView plain = u"0123456789+-()";
    const qsizetype index = built.size() == 1 ? raised.indexOf(built.front()) : -1;
    return index >= 0 ? std::optional(plain[index]) : std::nullopt;
}

std::optional<QString> droppedFileOf(const QMimeData& data) {
    const QList<QUrl> urls = data.urls();
    return urls.size() == 1 && urls.front().isLocalFile() ? std::optional(urls.front().toLocalFile()) : std::nullopt;
}

struct Loaded {
    std::optional<QString> text;
    std::optional<Message> remark;
};

Loaded loaded(const QString& path) {
    try {
        const std::string text = readTextFile(QFile::encodeName(path).toStdString());
        if (rowCountOfPoints(text) > 0) {
            return {toQString(text), std::nullopt};
        }
        const ExerciseSheet sheet = exercisesOf(text);
        if (sheet.exercises.empty()) {
            return {std::nullopt, Message("empty-file", "There is nothing to calculate in that file.")};
        }
        return {toQString(sheet.joined()), sheet.note};
    } catch (const Failure& failure) {
        return {std::nullopt, failure.error().message};
    }
}

} // namespace

ExpressionField::ExpressionField() {
    setTabChangesFocus(true);
    setLayoutDirection(Qt::LeftToRight);
    setInputMethodHints(Qt::ImhNoAutoUppercase | Qt::ImhNoPredictiveText);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    connect(this, &QPlainTextEdit::textChanged, this, &ExpressionField::takeText);
    connect(this, &QPlainTextEdit::cursorPositionChanged, this, &ExpressionField::updateHighlights);
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this, [this](QSizeF size) {
        setVerticalScrollBarPolicy(size.height() > maxLines ? Qt::ScrollBarAsNeeded : Qt::ScrollBarAlwaysOff);
        updateGeometry();
    });
}

void ExpressionField::setOneLinePlaceholder(const QString& text) {
    m_placeholder = text;
    const int room = viewport()->width() - 2 * qCeil(document()->documentMargin());
    setPlaceholderText(fontMetrics().elidedText(text, Qt::ElideRight, room));
}

void ExpressionField::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    if (!m_placeholder.isEmpty()) {
        setOneLinePlaceholder(m_placeholder);
    }
}

QSize ExpressionField::sizeHint() const {
    // This kind of document gives its height in lines.
    const int lines = std::clamp(qRound(document()->size().height()), 1, maxLines);
    const int lineHeight = qCeil(QFontMetricsF(font()).height());
    const QMargins frame = contentsMargins();
    return {7 * lineHeight,
            lines * lineHeight + 2 * qCeil(document()->documentMargin()) + frame.top() + frame.bottom() + 1};
}

void ExpressionField::takeText() {
    m_exponentEnd.reset();
    if (QString text = m_folded.text(*document(), 0, document()->characterCount() - 1); text != m_text) {
        m_text = std::move(text);
        m_fault.reset();
        m_loading.abandon();
        Q_EMIT edited(m_text);
        updateHighlights();
    }
}

void ExpressionField::replaceText(const QString& text) {
    if (text != m_text) {
        QTextCursor cursor = textCursor();
        cursor.select(QTextCursor::Document);
        m_folded.insert(cursor, text);
        setTextCursor(cursor);
    }
}

void ExpressionField::insertText(const QString& text) {
    QTextCursor cursor = textCursor();
    m_folded.insert(cursor, text);
    setTextCursor(cursor);
}

void ExpressionField::setHasManyLines() {
    m_hasManyLines = true;
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
}

void ExpressionField::underline(std::optional<Span> fault) {
    m_fault.reset();
    if (fault && !m_text.isEmpty()) {
        const int last = document()->characterCount() - 1;
        // Where something is missing, its neighbour is marked.
        const int start =
            std::min(m_folded.positionOf(*document(), offsetOfCodePoint(m_text, fault->start), false), last - 1);
        const int end = m_folded.positionOf(*document(), offsetOfCodePoint(m_text, fault->end), true);
        m_fault = {start, std::max(end, start + 1)};
    }
    updateHighlights();
}

void ExpressionField::updateHighlights() {
    const Theme theme = Theme::current();
    QList<QTextEdit::ExtraSelection> marks;
    const auto mark = [&](int start, int end, const QTextCharFormat& format) {
        QTextCursor cursor(document());
        cursor.setPosition(start);
        cursor.setPosition(end, QTextCursor::KeepAnchor);
        marks.append({cursor, format});
    };
    if (m_fault && m_fault->second < document()->characterCount()) {
        QTextCharFormat wavy;
        QColor tint = theme.fault;
        tint.setAlpha(30);
        wavy.setBackground(tint);
        wavy.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        wavy.setUnderlineColor(theme.fault);
        mark(m_fault->first, m_fault->second, wavy);
    }
    QTextCharFormat tinted;
    tinted.setBackground(theme.accentTint);
    for (const FoldedText::Fold& fold : m_folded.foldsOf(*document())) {
        mark(fold.position, fold.position + 1, tinted);
    }
    if (const auto pair = bracketPairAt(document()->toRawText(), textCursor().position()); pair && hasFocus()) {
        mark(pair->first, pair->first + 1, tinted);
        mark(pair->second, pair->second + 1, tinted);
    }
    setExtraSelections(marks);
}

void ExpressionField::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        QPlainTextEdit::keyPressEvent(event);
    } else if (m_hasManyLines || event->modifiers().testFlag(Qt::ShiftModifier)) {
        insertText(QStringLiteral("\n"));
    } else {
        Q_EMIT submitted();
    }
}

/// A dead circumflex turns x^10 into x¹0, so the keys are put back.
void ExpressionField::inputMethodEvent(QInputMethodEvent* event) {
    const std::optional<int> exponentEnd = m_exponentEnd;
    const auto key = keyUnderCircumflex(event->commitString());
    if (key) {
        const bool continues = exponentEnd == textCursor().position() && !textCursor().hasSelection();
        event->setCommitString(continues ? QString(*key) : QString(u'^') + *key, event->replacementStart(),
                               event->replacementLength());
    }
    QPlainTextEdit::inputMethodEvent(event);
    if (key) {
        m_exponentEnd = textCursor().position();
    } else if (event->commitString().isEmpty()) {
        m_exponentEnd = exponentEnd;
    }
}

void ExpressionField::focusInEvent(QFocusEvent* event) {
    QPlainTextEdit::focusInEvent(event);
    if (!m_hasManyLines && (event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason)) {
        selectAll();
    }
    updateHighlights();
    Q_EMIT focusChanged();
}

void ExpressionField::focusOutEvent(QFocusEvent* event) {
    QPlainTextEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason &&
        event->reason() != Qt::MenuBarFocusReason) {
        QTextCursor cursor = textCursor();
        cursor.clearSelection();
        setTextCursor(cursor);
    }
    updateHighlights();
    Q_EMIT focusChanged();
}

void ExpressionField::changeEvent(QEvent* event) {
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::StyleChange) {
        updateHighlights();
    }
}

bool ExpressionField::canInsertFromMimeData(const QMimeData* source) const {
    return source->hasText() || source->hasHtml() || droppedFileOf(*source);
}

void ExpressionField::insertFromMimeData(const QMimeData* source) {
    if (const auto path = droppedFileOf(*source)) {
        load(*path);
    } else {
        insertText(pastedTextOf(*source));
    }
}

QMimeData* ExpressionField::createMimeDataFromSelection() const {
    auto* selection = new QMimeData;
    selection->setText(m_folded.text(*document(), textCursor().selectionStart(), textCursor().selectionEnd()));
    return selection;
}

void ExpressionField::load(const QString& path) {
    const QFileInfo file(path);
    // Reading a pipe or a device might never end.
    if (file.exists() && !file.isFile()) {
        Q_EMIT remarked(tr("%1 is not a text file.").arg(file.fileName()), true);
        return;
    }
    // Always on another thread: the drop has to end first, and the disk may be slow.
    m_loading.run(
        BackgroundJob::heavyWork, [path] { return loaded(path); },
        [this](const Loaded& result) {
            if (result.text) {
                replaceText(*result.text);
            }
            if (result.remark) {
                Q_EMIT remarked(translated(*result.remark), !result.text);
            }
        });
}

} // namespace polycalc
