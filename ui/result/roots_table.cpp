#include "ui/result/roots_table.h"

#include "core/model/result.h"
#include "ui/clipboard.h"
#include "ui/controls.h"
#include "ui/math/math_view.h"
#include "ui/theme.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace polycalc {
namespace {

constexpr int rootColumn = 0;
constexpr int decimalColumn = 1;
constexpr int multiplicityColumn = 2;
constexpr int sampledRows = 24;
constexpr int cellPadding = 4;

} // namespace

class RootsModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setResult(const Result& result) {
        beginResetModel();
        m_result = result;
        endResetModel();
    }

    int rowCount(const QModelIndex& parent = {}) const override {
        return m_result && !parent.isValid() ? static_cast<int>(m_result->reply().values.size()) : 0;
    }
    int columnCount(const QModelIndex& /*parent*/ = {}) const override { return multiplicityColumn + 1; }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        const QStringList titles = {RootsTable::tr("Root"), RootsTable::tr("Decimal"), RootsTable::tr("Multiplicity")};
        return role == Qt::DisplayRole && orientation == Qt::Horizontal ? titles.at(section) : QVariant();
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const auto expression = role == Qt::AccessibleTextRole ? expressionAt(index) : std::nullopt;
        return expression ? spokenFormOf(*expression) : QVariant();
    }

    std::optional<Expression> expressionAt(const QModelIndex& index) const {
        if (!m_result) {
            return std::nullopt;
        }
        const auto& roots = m_result->reply().roots;
        if (!roots) {
            return std::nullopt;
        }
        const RootEntry& root = roots->at(static_cast<std::size_t>(index.row()));
        const bool showsExact = root.exact && !(m_result->isInDecimals() && root.digits);
        const Expression variable(Kind::Variable, m_result->reply().variable.value_or("x"));
        if (index.column() == multiplicityColumn) {
            return numberExpression(std::to_string(root.multiplicity));
        }
        if (index.column() == rootColumn && showsExact && root.exact) {
            return Expression(Kind::Equation, {variable, *root.exact});
        }
        if (!root.digits) {
            return std::nullopt;
        }
        const Expression& decimal = root.digits->decimal;
        if (index.column() == rootColumn) {
            return Expression(root.digits->isRounded ? Kind::Approximation : Kind::Equation, {variable, decimal});
        }
        const bool addsSomething = showsExact && root.exact && write(*root.exact) != write(decimal);
        return addsSomething ? std::optional(decimalFormOf(*root.digits)) : std::nullopt;
    }

private:
    std::optional<Result> m_result;
};

namespace {

class MathDelegate : public QStyledItemDelegate {
public:
    MathDelegate(const RootsModel& roots, QTableView& table)
        : QStyledItemDelegate(&table), m_roots(roots), m_table(table) {}

    std::optional<math::Paragraph> paragraphAt(const QModelIndex& index, int width) const {
        const auto expression = m_roots.expressionAt(index);
        const math::Fonts fonts(mathSizeFor(m_table.font(), 1.55));
        return expression ? std::optional(math::Paragraph::of(*expression, width - 2 * cellPadding, fonts))
                          : std::nullopt;
    }

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const override {
        const auto paragraph = paragraphAt(index, m_table.columnWidth(index.column()));
        return paragraph ? paragraph->size().toSize() + QSize(2 * cellPadding, cellPadding) : QSize(0, 0);
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const Theme theme = Theme::current();
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(option.rect, theme.accentTint);
        }
        if (const auto paragraph = paragraphAt(index, option.rect.width())) {
            painter->setPen(theme.text);
            const int top = option.rect.top() + (option.rect.height() - qRound(paragraph->size().height())) / 2;
            paragraph->paint(*painter, QPointF(option.rect.left() + cellPadding, top), m_table.viewport()->rect());
        }
    }

private:
    const RootsModel& m_roots;
    const QTableView& m_table;
};

} // namespace

RootsTable::RootsTable() : m_roots(new RootsModel(this)) {
    setAccessibleName(tr("Table of roots"));
    controls::setRole(*this, controls::Role::Plain);
    setModel(m_roots);
    setItemDelegate(new MathDelegate(*m_roots, *this));
    setShowGrid(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    verticalHeader()->hide();
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    horizontalHeader()->setSectionsClickable(false);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setStretchLastSection(true);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &RootsTable::fitVisibleRows);
}

void RootsTable::setResult(const Result& result) {
    m_roots->setResult(result);
    const std::optional<std::vector<RootEntry>>& roots = result.reply().roots;
    setColumnHidden(multiplicityColumn,
                    roots && std::ranges::all_of(*roots, [](const RootEntry& each) { return each.multiplicity == 1; }));
    scrollToTop();
    fitColumns();
}

void RootsTable::fitColumns() {
    constexpr int gap = 36;
    const auto* delegate = dynamic_cast<const MathDelegate*>(itemDelegate());
    const int rows = m_roots->rowCount();
    const int room = std::max(width() - verticalScrollBar()->sizeHint().width() -
                                  horizontalHeader()->sectionSizeHint(multiplicityColumn),
                              4 * gap);
    std::array<int, 2> wanted{};
    for (const int column : {rootColumn, decimalColumn}) {
        int& widest = wanted.at(static_cast<std::size_t>(column));
        for (int sample = 0; sample < std::min(rows, sampledRows); ++sample) {
            const int row = rows > sampledRows ? sample * (rows - 1) / (sampledRows - 1) : sample;
            if (const auto paragraph = delegate->paragraphAt(m_roots->index(row, column), room)) {
                widest = std::max(widest, qCeil(paragraph->size().width()) + gap + gap);
            }
        }
    }
    const double share = std::min(1.0, static_cast<double>(room) / std::max(wanted[0] + wanted[1], 1));
    setColumnHidden(decimalColumn, wanted[1] == 0 && rows <= sampledRows);
    setColumnWidth(rootColumn, qFloor(wanted[0] * share));
    setColumnWidth(decimalColumn, qFloor(wanted[1] * share));
    for (int row = 0; row < std::min(rows, sampledRows); ++row) {
        resizeRowToContents(row);
    }
    fitVisibleRows();
    updateGeometry();
}

void RootsTable::fitVisibleRows() {
    for (int row = std::max(rowAt(0), 0); row < m_roots->rowCount() && rowViewportPosition(row) < height(); ++row) {
        resizeRowToContents(row);
    }
}

void RootsTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    event->size().width() == event->oldSize().width() ? fitVisibleRows() : fitColumns();
}

void RootsTable::keyPressEvent(QKeyEvent* event) {
    event == QKeySequence::Copy ? copy() : QTableView::keyPressEvent(event);
}

void RootsTable::copy() {
    std::string text;
    for (int row = 0; row < m_roots->rowCount(); ++row) {
        if (!selectionModel()->hasSelection() || selectionModel()->isSelected(m_roots->index(row, rootColumn))) {
            const auto equation = m_roots->expressionAt(m_roots->index(row, rootColumn));
            text += (text.empty() ? "" : "\n") + write(equation.value_or(Expression()));
        }
    }
    putOnClipboard(ClipboardContent(text));
}

QSize RootsTable::sizeHint() const {
    return {minimumSizeHint().width(),
            std::min(horizontalHeader()->sizeHint().height() + verticalHeader()->length() + 2, window()->height())};
}

QSize RootsTable::minimumSizeHint() const {
    const int line = fontMetrics().height();
    return {15 * line, std::min(horizontalHeader()->sizeHint().height() + verticalHeader()->length(), 4 * line)};
}

} // namespace polycalc
