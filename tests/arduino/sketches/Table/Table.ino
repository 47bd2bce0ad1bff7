// The sketches of the table in docs/arduino.md. choice.h names the class.
#include <libgfx.h>

#include "choice.h"

extern "C" const gfx_font_t font;

Screen<gfx_panel_ssd1306_128x64, GfxWire> oled(Wire);

void draw() {
  GPIOR0 = 1;  // The emulator counts cycles while this is set.
  oled.println(F("温度湿度电压电流"));
  oled.println(F("设置菜单返回确定"));
  oled.println(F("背光亮度时间日期"));
  oled.println(F("系统信息报警记录"));
  GPIOR0 = 0;
}

void setup() {
  oled.begin(font);
  oled.show(draw);
}

void loop() {}
