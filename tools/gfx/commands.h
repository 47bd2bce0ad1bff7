/* The subcommands. Each takes the arguments from its own name on. */
#ifndef GFX_COMMANDS_H
#define GFX_COMMANDS_H

#include "cli.h"

cli_exit_t command_panels(int argc, char **argv);
cli_exit_t command_learn(int argc, char **argv);
cli_exit_t command_tune(int argc, char **argv);
cli_exit_t command_text(int argc, char **argv);
cli_exit_t command_font(int argc, char **argv);
cli_exit_t command_show(int argc, char **argv);
cli_exit_t command_image(int argc, char **argv);
cli_exit_t command_table(int argc, char **argv);
cli_exit_t command_replay(int argc, char **argv);

#endif
