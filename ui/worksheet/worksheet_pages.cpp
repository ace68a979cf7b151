#include "ui/worksheet/worksheet_pages.h"

#include <QPageRanges>
#include <QPagedPaintDevice>
#include <QPainter>
#include <span>

namespace polycalc {
namespace {

using pages::Block;
using pages::Blocks;

constexpr QMarginsF pageMargins = QMarginsF(18, 18, 18, 22) * pages::unitsPerMillimetre;

/// Of the first problem that would fill about a thousand pages.
std::optional<int> numberOfHugeProblem(const Worksheet& worksheet) {
    constexpr std::size_t maxWeight = 2'000'000;
    for (const std::vector<Worksheet::Item>& items : worksheet.versions) {
        for (int number = 1; const auto& [question, outcome] : items) {
            const bool hasAnswer = worksheet.options.answers != Worksheet::Answers::LeftOut;
            const std::optional<Expression>& answer = outcome->answer;
            std::size_t weight = question.formula.weight() + (hasAnswer && answer ? answer->weight() : 0);
            std::ranges::for_each(question.given, [&weight](const Expression& each) { weight += each.weight(); });
            if (weight > maxWeight) {
                return number;
            }
            ++number;
        }
    }
    return std::nullopt;
}

/// The height of the first block together with those that it stays with.
double heightOfRun(std::span<const Block> blocks) {
    double height = -blocks.front().gapAbove;
    for (const Block& block : blocks) {
        height += block.gapAbove + block.height;
        if (!block.staysWithNext) {
            break;
        }
    }
    return height;
}

struct PlacedBlock {
    /// Counted through all pages.
    int column;
    double top;
    Block block;
};

/// The columns of the first page start at `firstTop`.
std::vector<PlacedBlock> inColumns(Blocks blocks, int columns, double firstTop, double bottom) {
    std::vector<PlacedBlock> placed;
    int column = 0;
    double top = firstTop - blocks.front().gapAbove;
    const auto topOf = [&](int each) { return each < columns ? firstTop : 0; };
    const auto put = [&](Block block) {
        const double start = top + block.gapAbove;
        top = start + block.height;
        placed.push_back({column, start, std::move(block)});
    };
    for (std::size_t index = 0; index < blocks.size(); ++index) {
        Block& block = blocks[index];
        const bool startsRun = placed.empty() || !placed.back().block.staysWithNext;
        const double run = startsRun ? heightOfRun(std::span(blocks).subspan(index)) : block.height;
        // A run that no column could hold has to break, but not straight after its start.
        const double needed = run <= bottom - topOf(column + 1) ? run : std::max(block.height, bottom / 4);
        if (!placed.empty() && top + block.gapAbove + needed > bottom) {
            top = topOf(++column) - (block.reminder ? 0 : block.gapAbove);
            if (block.reminder) {
                put(*block.reminder);
            }
        }
        put(std::move(block));
    }
    return placed;
}

} // namespace

WorksheetPages::WorksheetPages(const Worksheet& worksheet, WorkProgress& progress)
    : m_paper(worksheet.options.paper == Worksheet::Paper::Letter ? QPageSize::Letter : QPageSize::A4),
      m_title(worksheet.options.title) {
    if (const auto number = numberOfHugeProblem(worksheet)) {
        m_fault = outline::Words::tr("Calculation %1 would fill too many pages. LaTeX and Markdown have no such limit.")
                      .arg(*number);
        return;
    }
    const std::vector<outline::Part> parts = outline::partsOf(worksheet);
    progress.total = outline::rowCountOf(parts);
    const pages::BlockSetter setter;
    for (const outline::Part& part : parts) {
        add(part, setter, progress);
    }
}

void WorksheetPages::add(const outline::Part& part, const pages::BlockSetter& setter, WorkProgress& progress) {
    const QRectF body = QRectF({}, size()).marginsRemoved(pageMargins);
    const QSizeF column((body.width() + pages::columnGap) / part.columns - pages::columnGap, body.height());
    Blocks blocks;
    for (const outline::Group& group : part.groups) {
        Blocks instruction = setter.instruction(group.instruction, column.width());
        const auto reminder = std::make_shared<const Block>(pages::stacked(instruction));
        instruction.front().gapAbove = 18;
        std::ranges::move(instruction, std::back_inserter(blocks));
        for (const outline::Row& row : group.rows) {
            if (!progress.advance()) {
                return;
            }
            Blocks added = setter.row(row, column);
            const bool reminds = &row != &group.rows.front() && reminder->height < column.height() / 4;
            added.front().reminder = reminds ? reminder : nullptr;
            added.back().height += part.roomInMillimetres * pages::unitsPerMillimetre;
            std::ranges::move(added, std::back_inserter(blocks));
        }
    }
    if (blocks.empty()) {
        return;
    }
    const Block header = setter.header(part, body.width());
    std::vector<PlacedBlock> placed = inColumns(std::move(blocks), part.columns, header.height, body.height());
    std::vector<Page> added(static_cast<std::size_t>(placed.back().column / part.columns) + 1);
    added.front().emplace_back(body.topLeft(), header);
    for (auto& [number, top, block] : placed) {
        const QPointF corner(number % part.columns * (column.width() + pages::columnGap), top);
        added[static_cast<std::size_t>(number / part.columns)].emplace_back(body.topLeft() + corner, std::move(block));
    }
    for (std::size_t index = 0; index < added.size(); ++index) {
        const QString number = outline::Words::tr("Page %1 of %2").arg(index + 1).arg(added.size());
        added[index].emplace_back(body.bottomLeft() + QPointF(0, 18), setter.footer(part.footer, number, body.width()));
    }
    std::ranges::move(added, std::back_inserter(m_pages));
}

QSizeF WorksheetPages::size() const {
    return m_paper.size(QPageSize::Millimeter) * pages::unitsPerMillimetre;
}

void WorksheetPages::paint(int index, QPainter& painter, QSizeF room) const {
    const double scale = std::min(room.width() / size().width(), room.height() / size().height());
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(scale, scale);
    for (const auto& [corner, block] : m_pages.at(static_cast<std::size_t>(index))) {
        pages::paintAt(corner, block, painter);
    }
    painter.restore();
}

bool WorksheetPages::paintOn(QPagedPaintDevice& device, WorkProgress& progress) const {
    const QPageRanges ranges = device.pageRanges();
    progress.total = count();
    QPainter painter;
    if (!painter.begin(&device)) {
        return false;
    }
    bool isFirst = true;
    for (int index = 0; index < count() && progress.advance(); ++index) {
        if (ranges.isEmpty() || ranges.contains(index + 1)) {
            if (!std::exchange(isFirst, false)) {
                device.newPage();
            }
            paint(index, painter, QSizeF(device.width(), device.height()));
        }
    }
    return painter.end();
}

} // namespace polycalc
