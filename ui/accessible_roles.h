#pragma once

namespace polycalc {

/// Tells screen readers what the window's own widgets are. Without a role, they skip them as filler.
void installAccessibleRoles();

} // namespace polycalc
