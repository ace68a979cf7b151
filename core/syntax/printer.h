#pragma once

#include "core/syntax/expression.h"

namespace polycalc {

enum class Mark : std::uint8_t {
    Plus,
    Minus,
    Negate,
    Times,          ///< a sign that is needed, as in 2·3
    Beside,         ///< between factors that need none, as in 2x
    BetweenLetters, ///< between factors that would spell a word, as in c·o·s
    Equals,
    About,
    AboutInFront,
    Comma,
    Open,
    Close,
    TallOpen, ///< round a stacked fraction
    TallClose,
    ListOpen,
    ListClose,
    PowerOpen,
    ExponentOpen,
    ExponentClose,
    FractionOpen,
    FractionBar,
    FractionClose,
    Divide,
    PlusMinus,
    PlusMinusInFront,
    Integral,
    Differential, ///< the d of dx
    Or,
    ImaginaryUnit,
    Pi,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    NotEqual,
    And,
    Union,
    Infinity,
    AbsoluteOpen,
    AbsoluteClose,
    SystemOpen,
    SystemRow,
    SystemClose,
};

/// What a notation can do, which decides where it needs brackets.
struct Capabilities {
    bool stacks = false;            ///< fractions and roots show their own extent
    bool raises = false;            ///< so do exponents
    bool isCode = false;            ///< (1/2)x is x/2, and a long sum or product is bracketed in groups
    bool takesPlainFactors = false; ///< see Notation::plainFactor
    int highestRadical = 4;         ///< a root of a higher index is written as a power
};

/// Receives an expression piece by piece, from left to right. Every writer is one, and so is the typesetter.
class Notation {
public:
    Notation() = default;
    Notation(const Notation&) = delete;
    Notation& operator=(const Notation&) = delete;
    virtual ~Notation() = default;

    virtual Capabilities capabilities() const = 0;
    virtual void number(std::string_view digits) = 0;
    virtual void variable(std::string_view name) = 0;
    virtual void word(std::string_view text) = 0;
    virtual void mark(Mark mark) = 0;
    virtual void openRoot(std::string_view index) = 0;
    virtual void closeRoot(std::string_view index) = 0;
    /// Stands for ExponentOpen, the digits and ExponentClose.
    virtual void wholeExponent(std::string_view digits);
    /// A shortcut for an ASCII letter with perhaps a whole exponent, and the Beside before it, in a single call.
    virtual void plainFactor(char /*letter*/, std::string_view /*exponent*/) {}
    /// Called before and after each node is printed; for a term, its sign lies between the two.
    virtual void enter(Node /*node*/) {}
    virtual void leave(Node /*node*/) {}
    /// Once true, the rest of every long sum, product and list is skipped.
    virtual bool isFull() const { return false; }
};

/// The one place that decides on brackets, signs and product marks.
void print(Node node, Notation& notation);

/// Prints the operands from `first` up to `end` of a Sum, a Product or a List, each with the mark before it and the
/// list's bracket beside it.
void printOperands(Node parent, std::size_t first, std::size_t end, Notation& notation);

} // namespace polycalc
