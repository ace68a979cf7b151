#include "ui/worksheet/worksheet_outline.h"

#include "core/steps/transcript.h"
#include "core/syntax/latex_page.h"

namespace polycalc::outline {
namespace {

enum class Content : std::uint8_t { Questions, Answers, Both };

QString withDots(QStringList texts) {
    texts.removeAll(QString());
    return texts.join(QStringLiteral(" · "));
}

Entry entryOf(const Worksheet::Item& item, int number, Content content, bool hasDetails) {
    const Worksheet::Outcome& outcome = *item.outcome;
    Entry entry{number, {}};
    if (content != Content::Answers) {
        entry.head.push_back({{}, item.question.formula});
        for (const Expression& given : item.question.given) {
            entry.head.push_back({Words::tr("where"), given});
        }
    }
    if (content == Content::Questions) {
        return entry;
    }
    std::vector<Line>& lines = content == Content::Answers ? entry.head : entry.foot;
    if (outcome.answer) {
        lines.push_back({content == Content::Answers ? QString() : Words::tr("Answer:"), outcome.answer});
    }
    if (!outcome.remarks.isEmpty() || !outcome.answer) {
        lines.push_back({outcome.remarks.isEmpty() ? QStringLiteral("—") : outcome.remarks.join(u' ')});
    }
    entry.working = content == Content::Both ? outcome.working : steps::Working();
    if (!hasDetails) {
        std::ranges::for_each(entry.working.steps, [](steps::Step& step) { step.steps.clear(); });
        std::erase_if(entry.working.figures, [](const steps::Figure& figure) { return !figure.isMain; });
    }
    return entry;
}

void fill(Part& part, const std::vector<Worksheet::Item>& items, Content content, bool hasPlots,
          const Worksheet::Options& options) {
    constexpr double widestInPair = 62;
    const bool hasSteps = content == Content::Both && std::ranges::any_of(items, [](const Worksheet::Item& each) {
                              return !each.outcome->working.steps.empty();
                          });
    part.columns = hasSteps ? options.columns : 1;
    bool isRowOpen = false;
    for (int number = 1; const Worksheet::Item& item : items) {
        if (part.groups.empty() || part.groups.back().instruction.message != item.question.instruction.message) {
            part.groups.push_back({item.question.instruction});
            isRowOpen = false;
        }
        Entry entry = entryOf(item, number++, content, options.hasDetails);
        const std::optional<plot::Scene>& scene = item.outcome->scene;
        entry.scene = hasPlots && scene ? &*scene : nullptr;
        const bool mayPair = options.columns > part.columns && entry.width() <= widestInPair;
        std::vector<Row>& rows = part.groups.back().rows;
        const bool pairs = isRowOpen && mayPair;
        (pairs ? rows.back() : rows.emplace_back()).push_back(std::move(entry));
        isRowOpen = mayPair && !pairs;
    }
}

void addSteps(const std::vector<steps::Step>& all, int depth, std::vector<Passage>& passages) {
    if (const auto opening = steps::openingOf(all)) {
        passages.push_back({.depth = depth, .line = opening});
    }
    for (std::size_t index = 0; index < all.size(); ++index) {
        const steps::Step& step = all[index];
        passages.push_back({depth, step.sentence, steps::lineOf(all, index), steps::changesInLineOf(step), step.table});
        addSteps(step.steps, depth + 1, passages);
    }
}

} // namespace

std::vector<Passage> passagesOf(const Entry& entry) {
    std::vector<Passage> passages;
    addSteps(entry.working.steps, 0, passages);
    if (const std::optional<Expression>& question = entry.head.front().formula;
        question && !passages.empty() && !passages.front().sentence &&
        write(passages.front().line.value_or(Expression())) == write(*question)) {
        passages.erase(passages.begin());
    }
    for (const steps::Figure& figure : entry.working.figures) {
        if (figure.isMain) {
            passages.insert(passages.begin(), {.table = figure.rows});
        } else {
            passages.push_back({.sentence = figure.title, .table = figure.rows});
            passages.push_back({.sentence = figure.caption});
        }
    }
    return passages;
}

double Entry::width() const {
    double widest = 0;
    for (const std::vector<Line>* lines : {&head, &foot}) {
        for (const Line& line : *lines) {
            widest = std::max(widest, line.formula ? latex::widthOf(line.formula->root()) : 0);
        }
    }
    return widest;
}

std::vector<Part> partsOf(const Worksheet& worksheet) {
    using Answers = Worksheet::Answers;
    constexpr std::array rooms = {0, 14, 30, 55};
    const Worksheet::Options& options = worksheet.options;
    const QString title = options.title.simplified();
    const QString seed = worksheet.seed ? Words::tr("Sheet %1").arg(*worksheet.seed) : QString();
    const auto start = [&](const QString& kind, std::size_t version) {
        const QChar letter(static_cast<char16_t>(u'A' + version));
        const QString label =
            withDots({kind, worksheet.versions.size() > 1 ? Words::tr("Version %1").arg(letter) : QString()});
        return Part{title.isEmpty() ? label : title, title.isEmpty() ? QString() : label, withDots({label, seed})};
    };
    std::vector<Part> parts;
    for (std::size_t version = 0; version < worksheet.versions.size(); ++version) {
        const bool isBeside = options.answers == Answers::Beside;
        Part& part = parts.emplace_back(start({}, version));
        part.hasNameLine = options.hasNameLine;
        part.roomInMillimetres = isBeside ? 0 : rooms.at(static_cast<std::size_t>(options.room));
        fill(part, worksheet.versions[version], isBeside ? Content::Both : Content::Questions, true, options);
    }
    for (std::size_t version = 0; options.answers == Answers::OnSeparatePages && version < worksheet.versions.size();
         ++version) {
        fill(parts.emplace_back(start(options.hasSteps ? Words::tr("Solutions") : Words::tr("Answers"), version)),
             worksheet.versions[version], options.hasSteps ? Content::Both : Content::Answers, false, options);
    }
    return parts;
}

int rowCountOf(const std::vector<Part>& parts) {
    std::size_t count = 0;
    for (const Part& part : parts) {
        std::ranges::for_each(part.groups, [&count](const Group& group) { count += group.rows.size(); });
    }
    return static_cast<int>(count);
}

std::string withTranslatedConnectives(const std::string& latex) {
    const auto spaced = [](const QByteArray& word) { return "\\quad\\text{" + word + "}\\quad"; };
    return QByteArray::fromStdString(latex)
        .replace(spaced("or"), spaced(QCoreApplication::translate("polycalc::math", "or").toUtf8()))
        .replace(spaced("and"), spaced(QCoreApplication::translate("polycalc::math", "and").toUtf8()))
        .toStdString();
}

plot::View viewOf(const plot::Scene& scene, double width, double height) {
    const plot::View view{scene.firstView.x, scene.firstView.y, width, height};
    return scene.hasEqualScales ? view.withEqualScales() : view;
}

} // namespace polycalc::outline
