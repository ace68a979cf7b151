#include "app/window/plot_command.h"

#include "core/model/plot_model.h"
#include "ui/plot/plot_export.h"

#include <iostream>

namespace polycalc {

int writePlot(const QString& path, const QStringList& operands) {
    plot::PlotInput input;
    for (const QString& text : operands) {
        const auto outcome = read(text.toStdString());
        if (const auto* error = std::get_if<Error>(&outcome)) {
            std::cerr << "error: " << error->message.text() << '\n';
            for (const std::string& fix : error->fixes) {
                std::cerr << "  try: " << fix << '\n';
            }
            return 1;
        }
        const auto& reading = std::get<Reading>(outcome);
        for (const Message& note : reading.notes) {
            // An equation in two variables is drawn as its curve.
            if (note.key() != "equation" || reading.variables.size() < 2) {
                std::cerr << "note: " << note.text() << '\n';
            }
        }
        input.subjects.push_back({input.subjects.empty() ? plot::Role::P : plot::Role::Q, reading.expression});
    }
    const plot::Scene scene = sceneWithCallsOf(input);
    for (const Message& warning : scene.warnings) {
        std::cerr << (scene.isEmpty() ? "error: " : "note: ") << warning.text() << '\n';
    }
    if (scene.isEmpty()) {
        return 1;
    }
    for (const Variable& variable : scene.sliders) {
        std::cerr << "note: " << typedNameOf(variable) << " is drawn as 1.\n";
    }
    const std::optional<QString> fault = ExportedPlot{scene, plot::firstViewOf(scene, 720, 480)}.save(path);
    if (fault) {
        std::cerr << "error: " << fault->toStdString() << '\n';
    }
    return fault ? 1 : 0;
}

} // namespace polycalc
