#pragma once

#include "core/steps/checking/forms.h"
#include "core/steps/checking/judgement.h"

namespace polycalc::steps::checking {

/// Formulas that claim to have one value. Those of an integral may differ by a constant.
class ValueChain {
public:
    ValueChain(const Expression& start, Radicals& domain);

    const Expression& start() const { return m_start; }
    const Expression& last() const { return m_last; }
    /// Whether it equals the first formula or the last.
    bool has(const Expression& formula) const;
    bool isTrue(const Expression& formula) const { return isEqual(m_start, formula); }
    bool isIntegral() const { return m_variable.has_value(); }
    /// It is an antiderivative with no C.
    bool lacksConstant() const;

    /// Against the last formula, and if that is wrong, against the first too.
    Judgement extend(const Expression& formula, bool isRounded);

private:
    Expression comparable(const Expression& formula) const;
    /// Why the last formula is wrong.
    Judgement fault(const Expression& before, bool isClose) const;
    bool isEqual(const Expression& one, const Expression& other) const;

    Expression m_start;
    Expression m_last;
    Radicals* m_domain;
    std::optional<Variable> m_variable;
    bool m_hasSlipped = false;
    bool m_isRounded = false;
};

/// How the value of `after` differs from that of `before`.
Sentence differenceBetween(const Expression& before, const Expression& after, Radicals& domain);

} // namespace polycalc::steps::checking
