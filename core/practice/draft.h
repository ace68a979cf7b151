#pragma once

#include "core/practice/random.h"
#include "core/syntax/trees.h"

#include <map>

namespace polycalc::practice {

/// The numbers that were drawn make a poor problem. Another draft is tried.
class Rejected : public std::exception {
public:
    const char* what() const noexcept override { return "the draft is rejected"; }
};

/// One try at a problem: random numbers, and a pattern to put them into, such as "[(x + P)(x + Q)] = 0".
/// Square brackets are multiplied out, which builds a problem backwards from its answer. They reject the draft if they
/// come to 0. A ~ is some inequality sign, and a semicolon parts operands. Capitals are these numbers, unless redrawn:
///
///     A B C D    2 to 9                   F G            2, 3, 5, 6, 7, 10 or 11
///     K L M N    2 to 5                   P Q R U V W    ±1 to ±9
///     S T        ±1                       X Y Z          likewise, for solutions
class Draft {
public:
    using Patterns = std::initializer_list<std::string_view>;

    Draft(Random& random, int level);

    int level() const { return m_level; }
    int operator[](char capital) const { return m_numbers.at(capital); }

    void draw(std::string_view capitals, int least, int most);
    void drawSigned(std::string_view capitals, int least, int most);
    /// Else a draft with a number above 150 is rejected.
    void allowUpTo(int largest) { m_largest = largest; }

    static void require(bool condition);
    /// In each group, such as those of "AP BQ", the numbers have no common factor.
    void requireCoprime(std::string_view groups) const;
    /// In each group, no two numbers are equal or opposite.
    void requireDistinct(std::string_view groups) const;
    void requireNonzero(std::string_view pattern) const;
    void requireIrreducible(std::string_view pattern) const;

    /// The operands, by one of the patterns for the level.
    Expressions fill(Patterns first, Patterns second, Patterns third);

private:
    Expression filled(std::string_view pattern) const;

    Random* m_random;
    int m_level;
    int m_largest = 150;
    std::map<char, int> m_numbers;
};

} // namespace polycalc::practice
