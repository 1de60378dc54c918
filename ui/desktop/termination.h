#pragma once

namespace rarebit::ui {

/// Makes SIGTERM, SIGINT and SIGHUP leave the event loop, so that jobs are cancelled and private files
/// removed. A second one ends the program at once.
void leaveEventLoopOnSignals();

} // namespace rarebit::ui
