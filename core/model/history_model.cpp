#include "core/model/history_model.h"

#include "core/model/number_choice.h"
#include "core/model/translation.h"
#include "core/presentation/values.h"
#include "core/syntax/statements.h"
#include "core/syntax/trees.h"

#include <limits>

namespace polycalc {
namespace {

constexpr int pageSize = 100;

} // namespace

std::pair<QString, Expression> questionOf(const Preview& preview) {
    std::vector<Expression> parts = preview.question;
    std::ranges::transform(parts, parts.begin(), inOneLine);
    const Operation& operation = *operationNamed(preview.operation);
    if (operation.sign && parts.size() == 2) {
        const bool isDifference = operation.sign == Kind::Negative;
        const Expression second =
            isDifference ? unary(Kind::Negative, leftMinusRight(parts[1])) : leftMinusRight(parts[1]);
        return {preview.numbers ? headingOf(*preview.numbers) + u':' : QString(),
                {isDifference ? Kind::Sum : *operation.sign, {leftMinusRight(parts[0]), second}}};
    }
    // A call names its operation itself.
    if (&operation == &defaultOperation() && parts.size() == 1 && is(parts[0], Kind::Call) && !preview.numbers) {
        return {QString(), withCalculusSigns(parts[0])};
    }
    QString words = translated(operation.label()) + (preview.numbers ? u' ' + phraseOf(*preview.numbers) : QString());
    if (preview.variable) {
        words = (operation.shape == Shape::Solutions ? HistoryModel::tr("%1 for %2:") : HistoryModel::tr("%1 in %2:"))
                    .arg(words, toQString(displayText(Variable(*preview.variable))));
    } else if (preview.numbers) {
        words += u':';
    }
    return {words, parts.empty() ? Expression(Kind::Word, "…") : joined(Kind::Series, parts)};
}

Expression answerOf(const Preview& preview) {
    std::vector<Expression> parts = preview.answer;
    const Shape shape = operationNamed(preview.operation)->shape;
    if (parts.empty()) {
        return {Kind::Word,
                (shape == Shape::Roots ? HistoryModel::tr("no roots") : HistoryModel::tr("no solution")).toStdString()};
    }
    if (shape == Shape::Truth) {
        return {
            Kind::Word,
            (parts.front().root().text() == "true" ? HistoryModel::tr("Yes") : HistoryModel::tr("No")).toStdString()};
    }
    if (shape == Shape::Division && parts.size() == 2) {
        parts[1] = equation(Expression(Kind::Word, HistoryModel::tr("remainder").toStdString()), parts[1]);
    }
    return joined(Kind::Series, parts);
}

Expression briefAnswerOf(Preview preview) {
    for (Expression& value : preview.answer) {
        if (value.root().is(Kind::Approximation) && value.root().size() == 2 && !value.root()[0].is(Kind::Variable)) {
            value = Expression(value.root()[0]);
        }
    }
    return answerOf(preview);
}

HistoryModel::HistoryModel(storage::Store& store, QObject* parent) : QAbstractListModel(parent), m_store(store) {
    connect(&store, &storage::Store::historyChanged, this, [this] { reload(false); });
    reload(true);
}

int HistoryModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

QVariant HistoryModel::data(const QModelIndex& index, int role) const {
    if (role != Qt::AccessibleTextRole) {
        return {};
    }
    const auto [words, question] = questionOf(row(index).preview);
    return QStringLiteral("%1 %2: %3")
        .arg(words, toQString(write(question, Format::Spoken)),
             toQString(write(m_hidesAnswers ? shownAnswer(index) : answerOf(row(index).preview), Format::Spoken)))
        .trimmed();
}

void HistoryModel::fetchMore(const QModelIndex& /*parent*/) {
    const std::vector<storage::Store::Row> page =
        m_store.rowsBefore(m_rows.empty() ? 0 : m_rows.back().id, m_search, pageSize);
    m_hasMore = page.size() == pageSize;
    if (!page.empty()) {
        beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(page.size()) - 1);
        m_rows.insert(m_rows.end(), page.begin(), page.end());
        endInsertRows();
    }
}

Expression HistoryModel::shownAnswer(const QModelIndex& index) const {
    return m_hidesAnswers ? Expression(Kind::Word, "?") : briefAnswerOf(row(index).preview);
}

void HistoryModel::setHidesAnswers(bool hides) {
    if (std::exchange(m_hidesAnswers, hides) != hides && rowCount() > 0) {
        Q_EMIT dataChanged(index(0), index(rowCount() - 1));
    }
}

void HistoryModel::setSearch(const QString& search) {
    m_search = search;
    reload(true);
}

/// Another window's settings also count as a change, and must not disturb the view.
void HistoryModel::reload(bool isForced) {
    const int count = isForced ? pageSize : std::clamp(rowCount(), pageSize, 20 * pageSize);
    std::vector<storage::Store::Row> rows = m_store.rowsBefore(std::numeric_limits<qint64>::max(), m_search, count);
    if (!std::ranges::equal(rows, m_rows, {}, &storage::Store::Row::id, &storage::Store::Row::id)) {
        beginResetModel();
        m_hasMore = std::ssize(rows) == count;
        m_rows = std::move(rows);
        endResetModel();
    }
}

} // namespace polycalc
