#include "core/steps/checking/line.h"

#include "core/steps/checking/forms.h"
#include "core/steps/checking/statement_reader.h"
#include "core/syntax/headings.h"
#include "core/syntax/vocabulary.h"

#include <algorithm>
#include <regex>

namespace polycalc::steps {
namespace checking {
namespace {

using Type = Clause::Type;

constexpr auto typesOfRoles = std::to_array<std::pair<Role, Type>>({{Role::Let, Type::Definition},
                                                                    {Role::Suppose, Type::Supposition},
                                                                    {Role::Check, Type::Check},
                                                                    {Role::Quotient, Type::Quotient},
                                                                    {Role::Remainder, Type::Remainder},
                                                                    {Role::NoSolution, Type::NoSolution},
                                                                    {Role::NoRealSolution, Type::NoRealSolution},
                                                                    {Role::AllNumbers, Type::AllNumbers},
                                                                    {Role::InfinitelyMany, Type::InfinitelyMany}});

std::optional<Type> typeOf(const Piece& piece) {
    const auto* found = std::ranges::find(typesOfRoles, piece.role, &std::pair<Role, Type>::first);
    return found == typesOfRoles.end() ? std::nullopt : std::optional(found->second);
}

bool relates(const Pieces& pieces) {
    return hasRole(pieces, Role::Relation) || hasRole(pieces, Role::About) || hasRole(pieces, Role::Group);
}

/// The pieces of each clause. A word that gives a clause its type comes first in it.
std::vector<Pieces> cutIntoClauses(const Pieces& pieces) {
    std::vector<Pieces> clauses(1);
    for (const Piece& piece : pieces) {
        const bool isSupposed = !clauses.back().empty() && clauses.back().front().role == Role::Suppose;
        const bool ends = piece.role == Role::Then || (isSupposed && piece.role == Role::Comma);
        const bool isPhrase = piece.role >= Role::NoSolution;
        if (isPhrase && !clauses.back().empty() &&
            (clauses.back().back().role == Role::Relation || !relates(clauses.back()))) {
            clauses.back().clear(); // as S = ∅
        }
        if (ends || typeOf(piece) || piece.role == Role::Except) {
            clauses.emplace_back();
        }
        if (!ends) {
            clauses.back().push_back(piece);
        }
        if (isPhrase) {
            clauses.emplace_back();
        }
    }
    std::erase_if(clauses, [](const Pieces& each) { return each.empty(); });
    return clauses;
}

/// Reads one line by one choice of conventions, and tells the context what it learns.
class ClauseReader {
public:
    ClauseReader(std::string_view text, ReadingContext& context, Conventions conventions)
        : m_context(context), m_scanner(text, lettersOf(context), conventions.commaSeparates),
          m_statements(m_scanner, context, conventions) {}

    /// `instruction` is a Differentiate or an Integrate that still waits for its formula.
    Clauses run(std::optional<Role>& instruction) {
        for (Pieces& pieces : cutIntoClauses(m_scanner.piecesOf(m_scanner.whole()))) {
            for (const Role role : {Role::Differentiate, Role::Integrate}) {
                instruction = hasRole(pieces, role) ? role : instruction;
            }
            const bool isFirst = !m_context.hasExercise;
            add(std::move(pieces));
            if (isFirst && m_context.hasExercise && instruction) {
                apply(*instruction, m_clauses.back());
            }
        }
        // "…, where u = x²" must be known before the rest is judged.
        std::ranges::stable_partition(m_clauses, [](const Clause& each) { return each.type == Type::Definition; });
        return m_clauses;
    }

    const std::vector<Message>& notes() { return m_statements.formulas().notes(); }

private:
    static std::set<char32_t> lettersOf(const ReadingContext& context) {
        std::set<char32_t> letters;
        for (const Variable& each : context.letters) {
            letters.insert(static_cast<unsigned char>(each.name().front()));
        }
        if (context.hasExercise) {
            letters.insert(U'\0'); // so that it is not empty
        }
        return letters;
    }

    void apply(Role instruction, Clause& exercise) const {
        if (exercise.type == Type::Claim && !isStatement(exercise.math.root())) {
            const Expression x = expressionOf(mainLetterOf(m_context.unknowns));
            const Kind kind = instruction == Role::Integrate ? Kind::Integral : Kind::Derivative;
            exercise.math = {kind, {exercise.math, x}};
            exercise.typed = {kind, {exercise.typed, x}};
        }
    }

    /// Leaves the mathematics of a clause. Says whether the words that went may have changed its meaning.
    bool dropWords(Pieces& pieces) const {
        const auto isWord = [](const Piece& each) {
            return each.role == Role::Prose || each.role == Role::Filler || each.role == Role::Label;
        };
        const auto isSign = [](const Piece& each) { return relates({each}); };
        const auto sign = std::ranges::find_if(pieces, isSign);
        const auto tail = std::find_if(sign, pieces.end(), [](const Piece& each) { return each.role == Role::Prose; });
        bool isTentative = hasRole(pieces, Role::Label) && sign == pieces.end();
        if (tail != pieces.end()) {
            const bool isNote = m_scanner.at(tail->span.start - 2) == ' ' ||
                                vocabulary::callNamed(m_scanner.textOf(tail->span)).has_value();
            isTentative = !isNote;
            pieces.erase(
                std::remove_if(tail, pieces.end(), [](const Piece& each) { return each.role != Role::Reject; }),
                pieces.end());
        }
        if (const auto last = std::ranges::find(pieces.rbegin(), pieces.rend(), Role::Prose, &Piece::role);
            last != pieces.rend()) {
            const bool isExercise = !m_context.hasExercise && !hasRole({pieces.begin(), last.base()}, Role::Formula);
            isTentative = true;
            pieces.erase(pieces.begin(), relates(pieces) || isExercise ? last.base() : pieces.end());
        }
        std::erase_if(pieces, [&](const Piece& each) {
            return isWord(each) || typeOf(each) || each.role == Role::Differentiate || each.role == Role::Integrate;
        });
        if (pieces.size() > 1 && pieces[0].role == Role::Discriminant && !isSign(pieces[1])) {
            pieces.erase(pieces.begin());
        }
        return isTentative;
    }

    /// The f(x) of f(x) = …, where f is new.
    std::optional<std::pair<std::string, Variable>> functionDefinedBy(const Pieces& pieces) const {
        static const std::regex head(R"re(([a-zA-Z]) ?\(([a-z])\))re");
        std::smatch match;
        const bool mayBe = pieces.size() > 2 && pieces[1].role == Role::Relation &&
                           pieces[1].relation == Kind::Equation && pieces[0].span.end - pieces[0].span.start <= 5;
        const std::string text = mayBe ? m_scanner.textOf(pieces[0].span) : "";
        if (!std::regex_match(text, match, head) || match[1] == match[2] ||
            m_context.letters.contains(Variable(match.str(1))) || m_context.functions.contains(match.str(1))) {
            return std::nullopt;
        }
        return std::pair(match.str(1), Variable(match.str(2)));
    }

    void add(Pieces pieces) {
        Clause clause{.type = typeOf(pieces.front()).value_or(Type::Claim)};
        if (clause.type >= Type::NoSolution) {
            m_clauses.push_back(clause);
            return;
        }
        const bool startsWithWord = pieces.front().role == Role::Filler || pieces.front().role == Role::Prose;
        clause.isTentative = dropWords(pieces) || clause.type == Type::Supposition;
        if (!pieces.empty() && pieces.front().role == Role::Except) {
            addExceptions(clause, {pieces.begin() + 1, pieces.end()});
            return;
        }
        clause.isRounded = hasRole(pieces, Role::About);
        if (pieces.size() > 1 && pieces[0].relation == Kind::Equation && pieces[0].role != Role::Group &&
            relates({pieces[0]})) {
            clause.continues = clause.type == Type::Claim && !startsWithWord;
            pieces.erase(pieces.begin());
        }
        const auto function = functionDefinedBy(pieces);
        pieces.erase(pieces.begin(), pieces.begin() + (function ? 2 : 0));
        std::vector<Item> items = m_statements.itemsOf(pieces);
        if (items.empty()) {
            // A reason in words, as in "x = 3 because it is a length", may make the rest of the line right.
            if (clause.type == Type::Supposition && !m_clauses.empty()) {
                m_clauses.back().isTentative = true;
            } else if (hasRole(pieces, Role::Reject) && m_clauses.empty() && m_context.solves) {
                m_clauses.push_back({.type = Type::NoSolution, .isTentative = true});
            }
            return;
        }
        if (function) {
            clause.type = Type::Function;
            push(clause, items);
            const Expression body = Chain(m_clauses.back().math).members.front();
            m_context.options.names = m_context.options.names.with(function->first, {body, {function->second}, true});
            m_context.functions.insert(function->first);
            m_clauses.back().typed =
                equation(applied(function->first, expressionOf(function->second)), m_clauses.back().typed);
        } else {
            addItems(clause, std::move(items));
        }
    }

    /// "Except 2" is x ≠ 2.
    void addExceptions(const Clause& clause, const Pieces& pieces) {
        const std::vector<Item> items = m_statements.itemsOf(pieces);
        std::vector<Item> exceptions;
        for (const Item& item : items) {
            for (const Expression& each : casesOf(item.math)) {
                const Expression value = isStatement(each.root()) ? partsOf(each).back() : each;
                exceptions.push_back(
                    {relation(Kind::NotEqual, expressionOf(mainLetterOf(m_context.unknowns)), value), Role::And});
            }
        }
        if (!exceptions.empty()) {
            addItems(clause, exceptions);
        }
    }

    /// Restrictions and rejections become clauses of their own.
    void addItems(const Clause& clause, std::vector<Item> items) {
        std::vector<Item> rejected;
        std::vector<Item> restrictions;
        std::ranges::copy_if(items, std::back_inserter(rejected), &Item::isRejected);
        const auto restricts = [](const Item& each) { return isRestriction(each.math); };
        const bool isInequality = std::ranges::any_of(
            items, [&](const Item& each) { return !restricts(each) && hasInequality(each.math.root()); });
        if (!isInequality && (m_context.hasExercise || !isStatement(items.front().math.root()))) {
            std::ranges::copy_if(items, std::back_inserter(restrictions), restricts);
            std::erase_if(items, restricts);
        }
        if (items.size() > rejected.size()) {
            push(clause, items);
        }
        if (!restrictions.empty()) {
            std::erase_if(m_clauses, [](const Clause& each) { return each.type == Type::AllNumbers; });
            std::ranges::for_each(restrictions, [](Item& each) { each.joiner = Role::And; });
            push({.isTentative = clause.isTentative}, restrictions);
        }
        if (!rejected.empty()) {
            push({.type = Type::Rejection, .isRounded = clause.isRounded, .isTentative = clause.isTentative}, rejected);
        }
    }

    void push(Clause clause, const std::vector<Item>& items) {
        std::set<std::string> used;
        clause.typed = m_statements.statementOf(items);
        clause.math = m_context.options.names.resolved(clause.typed, used);
        learnFrom(clause);
        m_clauses.push_back(std::move(clause));
    }

    void learnFrom(const Clause& clause) {
        const Node root = clause.math.root();
        const std::vector<Variable> letters = variablesOf(root);
        for (const Expression& each : partsIf(Kind::System, clause.math)) {
            if (is(each, Kind::Equation) && is(part(each, 0), Kind::Variable)) {
                m_context.letters.insert(letterOf(part(each, 0)));
                if (hasVariable(part(each, 1))) {
                    m_context.dependents.insert(letterOf(part(each, 0)));
                }
            }
        }
        if (!m_context.hasExercise && clause.type != Type::Definition) {
            m_context.hasExercise = true;
            m_context.unknowns = letters;
            m_context.startsWithStatement = isStatement(root);
            m_context.isCalculus = contains(root, Kind::Call);
            m_context.isSystem = is(clause.math, Kind::System) && letters.size() > 1;
            m_context.letters.insert(letters.begin(), letters.end());
            if (m_context.options.imaginary.empty() && !m_context.letters.contains(Variable("i"))) {
                m_context.options.imaginary = "i";
            }
        }
        m_context.solves = m_context.solves || (isStatement(root) && !isRestriction(clause.math));
        m_context.isInequality = m_context.isInequality || (hasInequality(root) && letters == m_context.unknowns);
    }

    ReadingContext& m_context;
    Scanner m_scanner;
    StatementReader m_statements;
    Clauses m_clauses;
};

std::vector<Conventions> conventionsFor(std::string_view text, bool isExercise) {
    std::vector<Conventions> all = {{.plusMinusIsSign = !isExercise}};
    if (text.find("+-") != std::string_view::npos) {
        all.push_back({.plusMinusIsSign = isExercise});
    }
    if (text.find(',') != std::string_view::npos) {
        all.push_back({.commaSeparates = true});
    }
    if (text.find_first_of(",;") != std::string_view::npos || std::ranges::count(text, '=') > 1) {
        all.push_back({.commaMeansOr = true});
    }
    return all;
}

/// With spaces for the "2)" or "(a)" in front of a line.
std::string withoutNumber(std::string text) {
    const auto number = exerciseNumberOf(text);
    const bool mayBeFactor = number && text.starts_with('(') && text.find_first_of("+-*/^=(", 1) == number->size;
    return number && !mayBeFactor ? text.replace(0, number->size, number->size, ' ') : text;
}

} // namespace
} // namespace checking

std::vector<Line> readLines(const std::vector<std::string>& texts, const ReadOptions& options) {
    using namespace checking;
    ReadingContext context{options};
    context.options.takesStatements = true;
    std::optional<Role> instruction;
    std::vector<Line> lines;
    for (const std::string& text : texts) {
        Line& line = lines.emplace_back(Line{text});
        // A line may end in the = that leads to the next.
        const bool leadsOn = &text != &texts.back() && trimmed(text).ends_with('=');
        const std::string body = withoutNumber(leadsOn ? text.substr(0, text.rfind('=')) : text);
        const ReadingContext before = context;
        for (const Conventions conventions : conventionsFor(text, !before.hasExercise)) {
            try {
                ReadingContext after = before;
                ClauseReader reader(body, after, conventions);
                line.readings.push_back(reader.run(instruction));
                if (line.readings.size() == 1) {
                    line.notes = reader.notes();
                    context = after;
                }
            } catch (const Failure& failure) {
                line.fault = line.fault.value_or(failure.error());
            }
        }
        if (!line.readings.empty()) {
            line.fault.reset();
            line.readings.resize(before.hasExercise ? line.readings.size() : 1);
        }
    }
    return lines;
}

} // namespace polycalc::steps
