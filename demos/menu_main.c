#include "run_app.h"

int main(int argc, char **argv)
{
    const cli_command_t command = {
        .name = "demo-menu",
        .summary = "A settings menu in Chinese, on an ST7522 or another panel. Use the arrow keys.",
        .example = "demo-menu --panel st7528-160x100 --keys down,down,ok --out menu.png",
    };
    return run_app(&menu_app, "st7522-192x32", command, argc, argv);
}
