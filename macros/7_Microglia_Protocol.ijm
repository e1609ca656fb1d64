// The fractal part of Young and Morrison's protocol for microglia (JoVE 136, e57648, 2018): each
// cell is made binary and outlined, and its dimension, lacunarity, density, span ratio and
// circularity are measured. Put the path of your own folder, with a subfolder for each group,
// between the quotes; its files are only read. Without one, the example draws two groups of
// branched cells into a temporary folder.
folder = "";

if (folder == "") folder = folderOfCells();

// Cells that touch the edge, and specks under 200 pixels, are left out.
report = getDirectory("temp") + "microglia-" + d2s(getTime(), 0) + ".html";
run("Fractal Study", "folder=&folder objects=particles minarea=200 outline report=&report plot table");

// The table has a row for each group and measure, and then the differences between the groups.
for (row = 0; row < Table.size("Groups"); row++) {
    measure = Table.getString("Measure", row, "Groups");
    if (measure != "D" && measure != "Lacunarity" && measure != "Density") continue;
    group = Table.getString("Group", row, "Groups");
    against = Table.getString("Against", row, "Groups");
    if (against == "")
        print(group + ": mean " + measure + " " + rounded("Mean", row) + ", SD " + rounded("SD", row));
    else
        print(group + ": difference in " + measure + " " + rounded("Mean", row)
            + ", 95% interval " + rounded("CILow", row) + " to " + rounded("CIHigh", row));
}
print("The report, with the methods paragraph, is " + report);

function rounded(column, row) {
    return d2s(Table.get(column, row, "Groups"), 3);
}

function folderOfCells() {
    made = getDirectory("temp") + "cells-" + d2s(getTime(), 0) + File.separator;
    File.makeDirectory(made);
    groups = newArray("activated", "ramified");
    random("seed", 1);
    setBatchMode(true);
    for (group = 0; group < 2; group++) {
        File.makeDirectory(made + groups[group]);
        for (cell = 1; cell <= 4; cell++) {
            newImage("cell", "8-bit black", 320, 320, 1);
            setColor(255);
            fillOval(150, 150, 20, 20);
            for (arm = 0; arm < 6; arm++) branch(160, 160, arm + random / 2, 42, 2 + 3 * group);
            saveAs("tiff", made + groups[group] + File.separator + groups[group] + "-" + cell + ".tif");
            close();
        }
    }
    setBatchMode(false);
    return made;
}

function branch(x, y, angle, length, forks) {
    endX = x + length * cos(angle);
    endY = y + length * sin(angle);
    setLineWidth(3);
    drawLine(x, y, endX, endY);
    if (forks > 1) {
        branch(endX, endY, angle - 0.3 - random / 2, 0.72 * length, forks - 1);
        branch(endX, endY, angle + 0.3 + random / 2, 0.72 * length, forks - 1);
    }
}
