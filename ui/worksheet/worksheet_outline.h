#pragma once

#include "core/model/worksheet/worksheet.h"

#include <QCoreApplication>

/// What stands where on a worksheet, which every format shares. It points into the Worksheet.
namespace polycalc::outline {

/// Words, a formula, or words in front of a formula.
struct Line {
    QString words;
    std::optional<Expression> formula{};
};

/// What stands under one number, in this order.
struct Entry {
    int number;
    /// The question, or in a key the answer. Never empty.
    std::vector<Line> head;
    const plot::Scene* scene = nullptr;
    steps::Working working{};
    std::vector<Line> foot{};

    bool isWorked() const { return !working.steps.empty(); }
    /// A generous estimate, in digits, of its widest formula but for those of the working.
    double width() const;
};

/// A piece of a working, for the formats that have no nested lists.
struct Passage {
    /// 0, or more within another step.
    int depth = 0;
    std::optional<steps::Sentence> sentence{};
    std::optional<Expression> line{};
    std::vector<Path> changed{};
    std::vector<std::vector<steps::Cell>> table{};
};

std::vector<Passage> passagesOf(const Entry& entry);

/// One entry, or two side by side.
using Row = std::vector<Entry>;

struct Group {
    steps::Sentence instruction;
    std::vector<Row> rows{};
};

/// The questions or the answers of one version. It starts a page, and numbers its pages from 1.
struct Part {
    QString title;
    /// Such as "Solutions · Version B".
    QString label;
    QString footer{};
    bool hasNameLine = false;
    /// Under each row.
    int roomInMillimetres = 0;
    /// Worked solutions run down one column after the other. Anything shorter is set in rows instead.
    int columns = 1;
    std::vector<Group> groups{};
};

/// The questions of all versions come first, so that one range of pages is what the pupils get.
std::vector<Part> partsOf(const Worksheet& worksheet);

int rowCountOf(const std::vector<Part>& parts);

/// The scene's first view, even where its points have been taken out.
plot::View viewOf(const plot::Scene& scene, double width, double height);

/// LaTeX formulas have "or" and "and" in English.
std::string withTranslatedConnectives(const std::string& latex);

/// The words that every format prints.
class Words {
    Q_DECLARE_TR_FUNCTIONS(polycalc::outline::Words)

public:
    static QString name() { return tr("Name"); }
    static QString date() { return tr("Date"); }
    static QString page(const QString& number) { return tr("Page %1").arg(number); }
};

} // namespace polycalc::outline
