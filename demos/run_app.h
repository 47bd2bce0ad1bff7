/* Runs an app on a desktop: in the terminal, into a file or on a Linux device. */
#ifndef DEMO_RUN_APP_H
#define DEMO_RUN_APP_H

#include "app.h"
#include "cli.h"

/* All of main(). `panel` is the default one. */
int run_app(const app_t *app, const char *panel, cli_command_t command, int argc, char **argv);

#endif
