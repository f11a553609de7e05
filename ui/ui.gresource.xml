<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/garboard/Garboard">
    <file preprocess="xml-stripblanks">blender.ui</file>
    <file preprocess="xml-stripblanks">compare-page.ui</file>
    <file preprocess="xml-stripblanks">conditions-page.ui</file>
    <file preprocess="xml-stripblanks">curve-list.ui</file>
    <file preprocess="xml-stripblanks">curves-page.ui</file>
    <file preprocess="xml-stripblanks">desk.ui</file>
    <file preprocess="xml-stripblanks">differences-page.ui</file>
    <file preprocess="xml-stripblanks">disk-bar.ui</file>
    <file preprocess="xml-stripblanks">drawing-view.ui</file>
    <file preprocess="xml-stripblanks">export-dialog.ui</file>
    <file preprocess="xml-stripblanks">fairness-page.ui</file>
    <file preprocess="xml-stripblanks">figure-list.ui</file>
    <file preprocess="xml-stripblanks">fit-tools.ui</file>
    <file preprocess="xml-stripblanks">fold.ui</file>
    <file preprocess="xml-stripblanks">gallery.ui</file>
    <file preprocess="xml-stripblanks">gtk/help-overlay.ui</file>
    <file preprocess="xml-stripblanks">history-list.ui</file>
    <file preprocess="xml-stripblanks">import-dialog.ui</file>
    <file preprocess="xml-stripblanks">job-bar.ui</file>
    <file preprocess="xml-stripblanks">loads-page.ui</file>
    <file preprocess="xml-stripblanks">name-entry.ui</file>
    <file preprocess="xml-stripblanks">name-picker.ui</file>
    <file preprocess="xml-stripblanks">offsets-editor.ui</file>
    <file preprocess="xml-stripblanks">offsets-page.ui</file>
    <file preprocess="xml-stripblanks">optimise-page.ui</file>
    <file preprocess="xml-stripblanks">outline.ui</file>
    <file preprocess="xml-stripblanks">over-row.ui</file>
    <file preprocess="xml-stripblanks">pane.ui</file>
    <file preprocess="xml-stripblanks">param-panel.ui</file>
    <file preprocess="xml-stripblanks">param-row.ui</file>
    <file preprocess="xml-stripblanks">parts-page.ui</file>
    <file preprocess="xml-stripblanks">picture-tools.ui</file>
    <file preprocess="xml-stripblanks">planking-page.ui</file>
    <file preprocess="xml-stripblanks">refusal.ui</file>
    <file preprocess="xml-stripblanks">scene-view.ui</file>
    <file preprocess="xml-stripblanks">shape-page.ui</file>
    <file preprocess="xml-stripblanks">sheet-preview.ui</file>
    <file preprocess="xml-stripblanks">speed-page.ui</file>
    <file preprocess="xml-stripblanks">stability-page.ui</file>
    <file preprocess="xml-stripblanks">station-editor.ui</file>
    <file preprocess="xml-stripblanks">study-form.ui</file>
    <file preprocess="xml-stripblanks">study-page.ui</file>
    <file preprocess="xml-stripblanks">study-preview.ui</file>
    <file preprocess="xml-stripblanks">table-view.ui</file>
    <file preprocess="xml-stripblanks">targets-page.ui</file>
    <file preprocess="xml-stripblanks">trace-canvas.ui</file>
    <file preprocess="xml-stripblanks">trace-page.ui</file>
    <file preprocess="xml-stripblanks">variant-list.ui</file>
    <file preprocess="xml-stripblanks">waves-page.ui</file>
    <file preprocess="xml-stripblanks">window.ui</file>
    <file>style.css</file>
    <file>shaders/scene.frag</file>
    <file>shaders/scene.vert</file>
    <file>gschemas.compiled</file>
  </gresource>
</gresources>
