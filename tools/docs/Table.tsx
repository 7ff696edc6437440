import type { ReactElement, ReactNode } from 'react';
import './table.css';

interface TableProps {
  label: string;
  columns: string[];
  /** The first cell of a row is its heading. */
  rows: ReactNode[][];
}

export function Table({ label, columns, rows }: TableProps): ReactElement {
  return (
    <table className="docs-table" aria-label={label}>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([heading, ...cells], row) => (
          <tr key={row}>
            <th scope="row">{heading}</th>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
