#include "core/steps/working.h"

#include "core/presentation/values.h"

namespace polycalc::steps {

Sentence::Sentence(Message bare, std::vector<Expression> mathematics)
    : message(std::move(bare)), terms(std::move(mathematics)) {
    for (const Expression& term : terms) {
        message = message.with(displayText(term));
    }
}

} // namespace polycalc::steps
