#include "ui/math/prose.h"

#include "core/model/translation.h"
#include "core/steps/transcript.h"
#include "ui/math/math_view.h"

#include <utility>

namespace polycalc::math {
namespace {

std::vector<Atom> atomsOf(const Expression& expression, const std::vector<Path>& changed, double width,
                          const Fonts& fonts, std::size_t maxTokens) {
    const TokenStream stream(expression, width / fonts.em() - 2, maxTokens, changed);
    return measure(stream, {0, stream.size()}, fonts);
}

/// The arguments of a sentence with no terms are plain text.
std::vector<steps::Phrase> phrasesOf(const steps::Sentence& sentence) {
    const Message& message = sentence.message;
    return steps::phrasesOf(sentence.terms.empty() ? translated(message).toStdString() : translatedPattern(message),
                            sentence.terms.size());
}

} // namespace

Paragraph paragraphOf(const steps::Sentence& sentence, double width, const Fonts& fonts, std::size_t maxTokens) {
    std::vector<Atom> atoms(1);
    Break next = Break::Never;
    for (const auto& [words, term] : phrasesOf(sentence)) {
        const QString text = toQString(words);
        for (qsizetype start = 0; start < text.size();) {
            const qsizetype space = text.indexOf(u' ', start);
            const qsizetype end = space < 0 ? text.size() : space + 1;
            atoms.push_back({textBox(text.mid(start, end - start), {Fonts::Size::Prose}, fonts), next});
            next = space < 0 ? Break::Never : Break::BetweenStatements;
            start = end;
        }
        for (Atom& atom : term ? atomsOf(sentence.terms[*term], {}, width, fonts, maxTokens) : std::vector<Atom>()) {
            // A formula moves to the next line whole, unless no line could hold it.
            const Break own = atom.breakBefore >= Break::BetweenFactors ? Break::InsideTerm : Break::Never;
            atom.breakBefore = std::max(own, std::exchange(next, Break::Never));
            atoms.push_back(std::move(atom));
        }
    }
    return {std::move(atoms), width, fonts};
}

Paragraph paragraphOf(const Expression& expression, const std::vector<Path>& changed, double width, const Fonts& fonts,
                      std::size_t maxTokens) {
    return {atomsOf(expression, changed, width, fonts, maxTokens), width, fonts};
}

QString spokenFormOf(const steps::Sentence& sentence) {
    QString text;
    for (const auto& [words, term] : phrasesOf(sentence)) {
        text += toQString(words) + (term ? polycalc::spokenFormOf(sentence.terms[*term]) : QString());
    }
    return text;
}

} // namespace polycalc::math
