# QtGui without widgets, so that the command line can draw too.
nerode_library(nerode_drawing drawing)
target_link_libraries(nerode_drawing PUBLIC nerode_core Qt6::Gui Qt6::Svg)
target_precompile_headers(nerode_drawing PRIVATE ${NERODE_GUI_HEADERS})
