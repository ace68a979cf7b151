#pragma once

#include "core/base/variable.h"
#include "core/syntax/expression.h"

#include <map>
#include <set>

namespace polycalc {

/// f = x^2 + 1, or f(x, y) = xy, as it was typed.
struct Definition {
    std::string head;
    std::string body;
    /// Its letters are variables, even where they are names too: a result, such as ans.
    bool isLiteral = false;

    /// Fails with `bad-request` unless there is a name, an = and something after it.
    static Definition of(std::string_view text);
    std::string name() const;
    std::string text() const { return head + " = " + body; }

    bool operator==(const Definition&) const = default;
};

/// What names stand for. Cheap to copy.
class Names {
public:
    struct Entry {
        Expression value; ///< with no names left in it
        std::vector<Variable> parameters{};
        bool declaresParameters = false;
        std::set<std::string> uses{}; ///< the names behind it, however indirectly
        /// The name is reserved but has no value now, for this reason.
        std::optional<Message> lack{};
        /// Its definition is still to be read; it takes any arguments.
        bool isStandIn = false;

        /// Else a bracket after it is a factor.
        bool takesArguments() const { return isStandIn || !parameters.empty(); }
    };

    Names() = default;
    /// In any order; of two with one name, the later counts. Fails on a faulty or circular one.
    explicit Names(const std::vector<Definition>& definitions, std::string_view imaginary = {});

    /// Likewise, but a definition with a faulty value only has a `lack`, and so have those that use it.
    static Names despiteFaults(const std::vector<Definition>& definitions, std::string_view imaginary = {});

    Names with(const std::string& name, Entry entry) const;
    /// Its parameters are its variables.
    Names with(const std::string& name, const Expression& value) const;
    const Entry* find(std::string_view name) const;

    /// With each name replaced by its value, which takes the name's span. The names met are added to `used`.
    Expression resolved(const Expression& typed, std::set<std::string>& used) const;

private:
    std::map<std::string, std::shared_ptr<const Entry>, std::less<>> m_entries;
};

} // namespace polycalc
