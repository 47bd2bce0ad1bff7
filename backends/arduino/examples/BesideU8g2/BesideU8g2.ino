// 32 hanzi on an SSD1306 128x64 over I2C, and the time that a frame takes. The comments have the
// same sketch for u8g2. font.c holds 40 hanzi; docs/arduino.md says how to make such a file.
#include <libgfx.h>  // #include <U8g2lib.h>

extern "C" const gfx_font_t font;

// U8G2_SSD1306_128X64_NONAME_1_HW_I2C oled(U8G2_R0);
// For u8g2's _F_ in place of _1_, write GfxDisplay in place of GfxStrips.
GfxStrips<gfx_panel_ssd1306_128x64, GfxWire> oled(Wire);

void draw() {
  oled.println(F("温度湿度电压电流"));  // oled.setCursor(0, 14); oled.print(F("..."));
  oled.println(F("设置菜单返回确定"));  // u8g2's y is the baseline; ours is the top.
  oled.println(F("背光亮度时间日期"));
  oled.println(F("系统信息报警记录"));
}

void setup() {
  Serial.begin(9600);
  oled.begin(font);  // oled.begin(); oled.enableUTF8Print(); oled.setFont(font);
}

void loop() {
  const unsigned long start = micros();
  oled.show(draw);  // oled.firstPage(); do { draw(); } while (oled.nextPage());
  Serial.print(micros() - start);
  Serial.println(F(" microseconds"));
  delay(1000);
}
