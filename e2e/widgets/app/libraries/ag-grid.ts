import { AllCommunityModule, createGrid, ModuleRegistry } from 'ag-grid-community';
import { FRUIT, type Library } from '../library';

ModuleRegistry.registerModules([AllCommunityModule]);

export default {
  widgets: {
    grid: (element, picked) =>
      new Promise((onFirstDataRendered) =>
        createGrid(element, {
          columnDefs: [{ field: 'name', editable: true, filter: true }],
          rowData: FRUIT.map((name) => ({ name })),
          onCellValueChanged: picked,
          onFirstDataRendered,
        }),
      ),
  },
} satisfies Library;
