#include "ui/result/result_copier.h"

#include "core/model/translation.h"
#include "ui/clipboard.h"

#include <QMenu>

namespace polycalc {
namespace {

std::variant<Clip, Error> clipOf(const Result& result, std::optional<Format> format) {
    auto written = result.written(format.value_or(Format::Text));
    if (const auto* error = std::get_if<Error>(&written)) {
        return *error;
    }
    Clip clip{std::get<std::string>(std::move(written))};
    if (format == Format::MathMl) {
        clip.mathMl = clip.text;
    } else if (format.value_or(Format::Html) == Format::Html) {
        clip.html = std::get<std::string>(result.written(Format::Html));
    }
    return clip;
}

} // namespace

ResultCopier::ResultCopier(PolynomialModel& model, QObject* parent) : QObject(parent), m_model(model) {
    connect(&model, &PolynomialModel::statusChanged, this, &ResultCopier::fulfil);
}

void ResultCopier::copy(std::optional<Format> format) {
    m_wish = Wish{format};
    fulfil();
}

void ResultCopier::addFormatsTo(QMenu& menu) {
    const std::initializer_list<std::pair<Format, QString>> formats = {
        {Format::Text, tr("Plain &Text")},
        {Format::Unicode, tr("&Unicode")},
        {Format::Latex, tr("&LaTeX")},
        {Format::Python, tr("&Python")},
        {Format::Explicit, tr("MATLAB, Ma&xima, PARI/GP")},
        {Format::Html, tr("&HTML")},
        {Format::MathMl, tr("&MathML")},
        {Format::Spoken, tr("&Spoken Words")}};
    for (const auto& entry : formats) {
        menu.addAction(entry.second, this, [this, format = entry.first] { copy(format); });
    }
}

void ResultCopier::fulfil() {
    if (!m_wish || m_model.status() == PolynomialModel::Status::Working) {
        return;
    }
    const std::optional<Format> format = m_wish->format;
    m_wish.reset();
    const std::optional<Result>& result = m_model.result();
    if (m_model.status() != PolynomialModel::Status::Ready || !result || result->reply().values.empty()) {
        Q_EMIT refused(tr("There is no result to copy."));
        return;
    }
    m_writing.run(
        result->weight(), [result = *result, format] { return clipOf(result, format); },
        [this](const std::variant<Clip, Error>& outcome) {
            if (const auto* error = std::get_if<Error>(&outcome)) {
                Q_EMIT refused(translated(error->message));
            } else {
                putOnClipboard(std::get<Clip>(outcome));
                Q_EMIT copied();
            }
        });
}

} // namespace polycalc
